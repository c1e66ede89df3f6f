//! The little of Python that straight-line code for a circuit needs: assignments and calls, whose
//! arguments are whole numbers, names, strings, lists, indexing and sums.

use crate::read::{Line, Span, content_lines, is_blank};

/// Lists, calls and indices that may be inside each other.
const MOST_DEPTH: usize = 16;

/// A place, and what is wrong there.
pub type Fault<'a> = (Span<'a>, String);

pub enum Expression<'a> {
    Number(i64),
    Text(&'a str),
    /// Perhaps with dots, as `qc.cx`.
    Name(Span<'a>),
    List(Vec<Self>),
    Index(Span<'a>, Box<Self>),
    Call(Call<'a>),
    /// Terms, each with whether it is subtracted.
    Sum(Vec<(bool, Self)>),
}

pub struct Call<'a> {
    pub name: Span<'a>,
    pub arguments: Vec<Expression<'a>>,
    pub keywords: Vec<(Span<'a>, Expression<'a>)>,
}

pub enum Statement<'a> {
    Call(Call<'a>),
    Assignment(Vec<Span<'a>>, Expression<'a>),
}

pub fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_' || letter == '.'
}

/// A line without the prompt of an interactive session.
pub fn code(line: Line<'_>) -> &str {
    line.content().trim_start_matches(">>> ")
}

fn tokens(line: Line<'_>) -> impl Iterator<Item = Span<'_>> {
    let mut rest = code(line);
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(is_blank);
        let length = match rest.chars().next()? {
            quote @ ('"' | '\'') => rest[1..].find(quote).map_or(1, |end| end + 2),
            first if is_in_name(first) => rest.find(|it| !is_in_name(it)).unwrap_or(rest.len()),
            first => first.len_utf8(),
        };
        let token;
        (token, rest) = rest.split_at(length);
        Some(line.span(token))
    })
}

/// The tokens of each statement, which ends at a semicolon, or at a line's end outside brackets.
pub fn statements(text: &str) -> impl Iterator<Item = Vec<Span<'_>>> {
    let mut tokens = content_lines(text).flat_map(tokens).peekable();
    std::iter::from_fn(move || {
        let (mut statement, mut depth) = (Vec::<Span<'_>>::new(), 0usize);
        while tokens.next_if(|token| token.text == ";").is_some() {}
        while let Some(token) = tokens.next_if(|token| {
            let is_on_line = statement
                .last()
                .is_none_or(|last| last.line.number == token.line.number);
            token.text != ";"
                && (depth > 0 || is_on_line)
                && statement.len() <= crate::limits::TOKENS
        }) {
            match token.text {
                "(" | "[" => depth += 1,
                ")" | "]" => depth = depth.saturating_sub(1),
                _ => {}
            }
            statement.push(token);
        }
        (!statement.is_empty()).then_some(statement)
    })
}

/// The statement of these tokens, if they are one.
pub fn parse<'a>(tokens: &[Span<'a>]) -> Option<Statement<'a>> {
    let is_target =
        |token: &&Span<'_>| token.text == "," || is_name(token.text) && !token.text.contains('.');
    let (targets, rest) = tokens.split_at(tokens.iter().take_while(is_target).count());
    let mut parser = Parser { rest, depth: 0 };
    let statement = if !targets.is_empty() && parser.take("=") {
        let names = Vec::from_iter(targets.iter().step_by(2).copied());
        let are_parted = targets
            .iter()
            .skip(1)
            .step_by(2)
            .all(|sign| sign.text == ",");
        let mut values = vec![parser.expression()?];
        while parser.take(",") {
            values.push(parser.expression()?);
        }
        let value = if values.len() == 1 {
            values.pop()?
        } else {
            Expression::List(values)
        };
        (are_parted && targets.len() % 2 == 1).then_some(Statement::Assignment(names, value))?
    } else {
        parser.rest = tokens;
        match parser.expression()? {
            Expression::Call(call) => Statement::Call(call),
            _ => return None,
        }
    };
    parser.rest.is_empty().then_some(statement)
}

/// Whether this is an import, with nothing else caught in a bracket that is left open.
pub fn is_import(tokens: &[Span<'_>]) -> bool {
    let others = tokens
        .iter()
        .map(|token| token.text)
        .filter(|&text| !is_name(text) && text != "," && text != "*");
    matches!(tokens[0].text, "import" | "from")
        && matches!(Vec::from_iter(others)[..], [] | ["(", ")"])
}

fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| first.is_alphabetic() || first == '_')
}

struct Parser<'a, 't> {
    rest: &'t [Span<'a>],
    depth: usize,
}

impl<'a> Parser<'a, '_> {
    fn take(&mut self, sign: &str) -> bool {
        let is_next = self.rest.first().is_some_and(|token| token.text == sign);
        self.rest = &self.rest[usize::from(is_next)..];
        is_next
    }

    fn expression(&mut self) -> Option<Expression<'a>> {
        self.depth = Some(self.depth + 1).filter(|&depth| depth <= MOST_DEPTH)?;
        let mut terms = vec![(self.take("-"), self.term()?)];
        while let Some(sign) = ["+", "-"].into_iter().find(|sign| self.take(sign)) {
            terms.push((sign == "-", self.term()?));
        }
        self.depth -= 1;
        match terms[..] {
            [(false, _)] => terms.pop().map(|term| term.1),
            _ => Some(Expression::Sum(terms)),
        }
    }

    /// The items up to `close`, as the arguments of a call.
    fn items(&mut self, name: Span<'a>, close: &str) -> Option<Call<'a>> {
        let (mut arguments, mut keywords) = (Vec::new(), Vec::new());
        while !self.take(close) {
            match self.rest {
                [keyword, equals, rest @ ..] if equals.text == "=" && is_name(name.text) => {
                    self.rest = rest;
                    keywords.push((*keyword, self.expression()?));
                }
                _ => arguments.push(self.expression()?),
            }
            if !self.take(",") && self.rest.first()?.text != close {
                return None;
            }
        }
        Some(Call {
            name,
            arguments,
            keywords,
        })
    }

    fn term(&mut self) -> Option<Expression<'a>> {
        let token = *self.rest.split_off_first()?;
        Some(match token.text {
            "[" => Expression::List(self.items(token, "]")?.arguments),
            // One value in round brackets is no tuple.
            "(" => Expression::List(
                Some(self.items(token, ")")?.arguments).filter(|all| all.len() > 1)?,
            ),
            word if is_name(word) && self.take("(") => Expression::Call(self.items(token, ")")?),
            word if is_name(word) && self.take("[") => {
                let index = self.expression()?;
                self.take("]")
                    .then(|| Expression::Index(token, index.into()))?
            }
            word if is_name(word) => Expression::Name(token),
            word if word.len() > 1 && word.starts_with(['"', '\'']) => {
                Expression::Text(&word[1..word.len() - 1])
            }
            word => Expression::Number(match word.strip_prefix("0b") {
                Some(bits) => i64::from_str_radix(bits, 2).ok()?,
                None => word.parse().ok()?,
            }),
        })
    }
}
