//! Declarations of ports, wires, variables, parameters and types.

use super::Parser;
use super::tree::{
    Action, Bounds, Class, Declaration, Declarator, Direction, Statement, Token, Type,
};
use crate::Result;

const KEYWORDS: [&str; 17] = [
    "input",
    "output",
    "inout",
    "wire",
    "tri",
    "uwire",
    "supply0",
    "supply1",
    "reg",
    "integer",
    "genvar",
    "parameter",
    "localparam",
    "signed",
    "unsigned",
    "typedef",
    "specparam",
];
/// Keywords of SystemVerilog, which are names in older texts.
const NEWER_KEYWORDS: [&str; 5] = ["var", "const", "automatic", "static", "enum"];
const UNREAD_TYPES: [&str; 10] = [
    "real", "realtime", "struct", "union", "wand", "wor", "tri0", "tri1", "trireg", "event",
];

impl<'a> Parser<'a, '_> {
    /// How far ahead the token after all `[…]` from there on is.
    fn past_bounds(&self, mut ahead: usize) -> usize {
        while self.ahead(ahead).text == "[" && self.at + ahead < self.words.len() {
            ahead = self.past_brackets(ahead);
        }
        ahead
    }

    /// Whether the next word is a type, which shows in the name that follows it.
    fn is_type_name(&self) -> bool {
        let (word, after) = (self.ahead(0), self.past_bounds(1));
        // A name at the end of its line more likely lacks a `;`.
        let is_joined = word.line.number == self.ahead(after).line.number
            || NEWER_KEYWORDS.contains(&word.text)
            || word.text == "logic";
        self.is_name(0)
            && (self.is_name(after) && is_joined || self.ahead(1).text == "::" && self.is_name(3))
    }

    pub(super) fn is_declaration(&self) -> bool {
        KEYWORDS.contains(&self.peek())
            || self.is_type_name()
            || self.ahead(1).text == "{" && self.peek() == "enum"
    }

    /// Whether the next words start an instance such as `adder low [3:0] (`, and no declaration.
    pub(super) fn is_instance(&self) -> bool {
        let after = if self.is_name(1) {
            self.past_bounds(2)
        } else {
            1
        };
        self.is_name(0)
            && !KEYWORDS.contains(&self.peek())
            && matches!(self.ahead(after).text, "(" | "#")
    }

    pub(super) fn bounds(&mut self) -> Result<Vec<Bounds<'a>>> {
        let mut bounds = Vec::new();
        while self.take("[") {
            let first = self.value()?;
            bounds.push((first, self.take(":").then(|| self.value()).transpose()?));
            self.expect("]")?;
        }
        Ok(bounds)
    }

    /// What stands before the first name. The names of an `enum` go to `list`.
    pub(super) fn head(&mut self, list: &mut Vec<Statement<'a>>) -> Result<Declaration<'a>> {
        let (mut head, mut enumeration) = (Declaration::default(), None);
        head.is_automatic = self.is_automatic;
        while self.is_declaration() && !self.is_at_end() {
            let word = self.ahead(0);
            match word.text {
                "input" => head.direction = Some(Direction::Input),
                "output" => head.direction = Some(Direction::Output),
                "inout" => head.direction = Some(Direction::Inout),
                "wire" | "tri" | "uwire" => head.class = Class::Net,
                "supply0" | "supply1" => head.class = Class::Supply(word.text == "supply1"),
                "parameter" => head.class = Class::Parameter,
                "localparam" | "specparam" => head.class = Class::LocalParameter,
                "typedef" => head.class = Class::Type,
                "signed" | "unsigned" => head.kind.is_signed = Some(word.text == "signed"),
                "automatic" | "static" => head.is_automatic = word.text == "automatic",
                "enum" => enumeration = Some(word),
                other if NEWER_KEYWORDS.contains(&other) => {}
                "real" | "realtime" if head.class != Class::Variable => head.kind.base = Some(word),
                other if UNREAD_TYPES.contains(&other) => return Err(self.unread(other)),
                _ if self.ahead(1).text == "::" => {
                    (self.at, head.kind.is_global) = (self.at + 1, true)
                }
                _ if head.kind.base.is_some() => break,
                _ => head.kind.base = Some(word),
            }
            self.next();
            if enumeration.is_some() {
                // Its type is followed by `{`, and by no name.
                head.kind.base = self.is_name(0).then(|| self.next());
                break;
            }
        }
        head.kind.bounds = self.bounds()?;
        self.skip_delay();
        if let Some(word) = enumeration {
            head.kind.base = head.kind.base.or(Some(word));
            self.enumeration(word, head.kind.clone(), list)?;
        }
        Ok(head)
    }

    fn enumeration(
        &mut self,
        word: Token<'a>,
        kind: Type<'a>,
        list: &mut Vec<Statement<'a>>,
    ) -> Result<()> {
        self.expect("{")?;
        let declaration = Declaration {
            direction: None,
            is_automatic: false,
            class: Class::Enumerated,
            kind,
            names: self.comma_list(|parser| parser.declarator(false))?,
        };
        list.push(declare(word, declaration));
        self.expect("}")
    }

    /// A parameter such as `0.5` does no harm as long as only delays use it.
    fn skip_fraction(&mut self) -> bool {
        let is_fraction = self.ahead(1).text == "." && self.peek().parse::<u64>().is_ok();
        if is_fraction {
            self.advance(3);
        }
        is_fraction
    }

    fn declarator(&mut self, is_parameter: bool) -> Result<Declarator<'a>> {
        Ok(Declarator {
            name: self.name()?,
            bounds: self.bounds()?,
            value: (self.take("=") && !(is_parameter && self.skip_fraction()))
                .then(|| self.value())
                .transpose()?,
        })
    }

    /// Names parted by commas, each with the type that stood last before it. In a header, a name
    /// keeps the `direction` and the `class` of the one before unless it has its own.
    pub(super) fn declarations(
        &mut self,
        mut direction: Option<Direction>,
        mut class: Class,
        list: &mut Vec<Statement<'a>>,
    ) -> Result<()> {
        loop {
            let word = self.ahead(0);
            let mut declaration = self.head(list)?;
            direction = declaration.direction.or(direction);
            if declaration.class != Class::Variable || !class.is_parameter() {
                class = declaration.class;
            }
            (declaration.direction, declaration.class) = (direction, class);
            let goes_on = loop {
                declaration
                    .names
                    .push(self.declarator(class.is_parameter())?);
                if !self.take(",") || self.peek() == ")" {
                    break false;
                }
                if self.is_declaration() || self.peek() == "[" {
                    break true;
                }
            };
            declaration.names.shrink_to_fit();
            list.push(declare(word, declaration));
            if !goes_on {
                return Ok(());
            }
        }
    }
}

pub(super) fn declare<'a>(word: Token<'a>, declaration: Declaration<'a>) -> Statement<'a> {
    let action = Action::Declare(declaration.into());
    Statement { word, action }
}
