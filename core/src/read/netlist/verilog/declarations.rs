//! Gives wires, variables, parameters and types their widths.

use super::parse::check_width;
use super::parse::tree::{Action, Bounds, Class, Declaration, Declarator, Statement, Token, Type};
use super::scopes::{Entry, Level, Override, Range, ScopeId, Shape, Storage, Variable, name, size};
use super::{Design, arithmetic};
use crate::read::syntax::{ONE, ZERO};
use crate::read::{check_limit, over_limit};
use crate::{Result, limits};
use std::rc::Rc;

/// Each bit of a bus gets a copy of its name.
const LONGEST_BUS_NAME: usize = 1024;
/// An `enum` without a type is an `int`.
const TWO_STATE_TYPES: [&str; 6] = ["bit", "byte", "shortint", "int", "longint", "enum"];

pub fn declarations<'a>(
    statements: &'a [Statement<'a>],
) -> impl Iterator<Item = &'a Declaration<'a>> {
    statements
        .iter()
        .filter_map(|statement| match &statement.action {
            Action::Declare(declaration) => Some(&**declaration),
            _ => None,
        })
}

impl<'a> Design<'a, '_> {
    /// Makes the functions and parameters among `statements` known, with the values that an instance gives.
    pub(super) fn predeclare(
        &mut self,
        statements: &'a [Statement<'a>],
        given: &[Override<'a>],
    ) -> Result<()> {
        let (mut position, mut is_used) = (0, vec![false; given.len()]);
        for statement in statements {
            match &statement.action {
                Action::Routine(block) => self.define(statement.word, Entry::Routine(block))?,
                Action::Declare(declaration) if declaration.class.is_parameter() => {
                    for declarator in &declaration.names {
                        let mut own = None;
                        if declaration.class == Class::Parameter {
                            self.spend(given.len(), declarator.name)?;
                            for (at, &(connection, scope)) in given.iter().enumerate() {
                                let is_own = match connection.is_named {
                                    true => name(connection.word) == name(declarator.name),
                                    false => at == position,
                                };
                                is_used[at] |= is_own;
                                if is_own && connection.value.is_some() {
                                    own = Some((connection, scope));
                                }
                            }
                            position += 1;
                        }
                        self.define(
                            declarator.name,
                            Entry::Parameter(declaration, declarator, own),
                        )?;
                    }
                }
                _ => {}
            }
        }
        match is_used.iter().position(|is_used| !is_used) {
            Some(at) => Err(self.refuse(given[at].0.word, "the module has no such parameter")),
            None => Ok(()),
        }
    }

    pub(super) fn ranges(&mut self, all: &'a [Bounds<'a>]) -> Result<Vec<Range>> {
        let mut ranges = Vec::new();
        for (first, last) in all {
            let range = match (self.number(first)?, last) {
                (first, Some(last)) => (first, self.number(last)?),
                (size @ 1.., None) => (0, size - 1),
                _ => return Err(self.refuse(first[0].word, "a size is a number from 1")),
            };
            if range.0.abs_diff(range.1) >= limits::GATES as u64 {
                return Err(over_limit(
                    first[0].word.line,
                    limits::BUS_BITS,
                    "bits in a bus",
                ));
            }
            ranges.push(range);
        }
        Ok(ranges)
    }

    /// The shape that a word such as `integer` names, if it is a type.
    pub(super) fn named_type(&mut self, word: Token<'a>, from: ScopeId) -> Result<Option<Shape>> {
        let mut shape = match word.text {
            "reg" | "logic" | "bit" => Shape::default(),
            "integer" | "int" | "genvar" | "enum" => Shape::vector(32, true),
            "byte" => Shape::vector(8, true),
            "shortint" => Shape::vector(16, true),
            "longint" | "time" => Shape::vector(64, word.text != "time"),
            _ => match self.find(word, from)? {
                Some(Entry::Type(shape)) => shape,
                _ => return Ok(None),
            },
        };
        shape.is_two_state |= TWO_STATE_TYPES.contains(&word.text);
        Ok(Some(shape))
    }

    fn shape(&mut self, kind: &'a Type<'a>, declarator: &'a Declarator<'a>) -> Result<Shape> {
        let from = self.lookup_scope(kind.is_global);
        let base = match kind.base {
            None => Shape::default(),
            Some(base) => self
                .named_type(base, from)?
                .ok_or_else(|| self.refuse(base, format!("{} is no known type", base.text)))?,
        };
        let (arrays, packed) = (self.ranges(&declarator.bounds)?, self.ranges(&kind.bounds)?);
        let shape = Shape {
            arrays: arrays.len() + base.arrays,
            is_signed: kind
                .is_signed
                .unwrap_or(base.is_signed && packed.is_empty()),
            is_two_state: base.is_two_state,
            ranges: [arrays, packed, base.ranges].concat(),
        };
        let bus = size(&shape.ranges[shape.arrays..]);
        check_limit(declarator.name.line, bus, limits::BUS_BITS, "bits in a bus")?;
        if shape.width() > limits::GATES || shape.ranges.len() > limits::DEPTH {
            return Err(over_limit(
                declarator.name.line,
                limits::GATES,
                "bits in an array",
            ));
        }
        self.spend(shape.width() + shape.ranges.len(), declarator.name)?;
        Ok(shape)
    }

    /// A parameter without a type or a range takes those of its value.
    pub(super) fn parameter(
        &mut self,
        declaration: &'a Declaration<'a>,
        declarator: &'a Declarator<'a>,
        given: Option<Override<'a>>,
    ) -> Result<Entry<'a>> {
        let (kind, own) = (&declaration.kind, self.scope);
        let is_typed =
            kind.base.is_some_and(|base| base.text != "string") || !kind.bounds.is_empty();
        if !is_typed && !declarator.bounds.is_empty() {
            return Err(self.refuse(
                declarator.name,
                "an array of parameters needs a type or a range",
            ));
        }
        let shape = is_typed.then(|| self.shape(kind, declarator)).transpose()?;
        let (value, scope) = given.map_or((&declarator.value, own), |(given, scope)| {
            (&given.value, scope)
        });
        let Some(value) = value else {
            return Err(self.refuse(
                declarator.name,
                "this parameter needs a whole number as its value",
            ));
        };
        self.scope = scope;
        let (shape, bits) = match shape {
            Some(shape) => {
                let bits = self.value_with_shape(&shape, value)?;
                (shape, bits)
            }
            None => {
                let value = self.value(value, 0)?;
                let is_signed = kind.is_signed.unwrap_or(value.is_signed);
                (Shape::vector(value.bits.len(), is_signed), value.bits)
            }
        };
        self.scope = own;
        Ok(Entry::constant(declarator.name, shape, bits))
    }

    /// Initial values are left to the caller.
    pub(super) fn declare(&mut self, declaration: &'a Declaration<'a>) -> Result<()> {
        let mut next = Vec::new();
        for declarator in &declaration.names {
            let word = declarator.name;
            if declaration.class.is_parameter() {
                // In their order, so that a long chain of them needs no depth.
                let is_real = declaration
                    .kind
                    .base
                    .is_some_and(|base| base.text.starts_with("real"));
                if declarator.value.is_some() && !is_real {
                    self.find(word, self.scope)?;
                }
                continue;
            }
            let shape = self.shape(&declaration.kind, declarator)?;
            let width = shape.width();
            let bits = match (declaration.class, &declarator.value) {
                (Class::Type, _) => {
                    self.define(word, Entry::Type(shape))?;
                    continue;
                }
                (Class::Supply(value), _) => vec![if value { ONE } else { ZERO }; width],
                (Class::Enumerated, value) => {
                    check_width(width, word)?;
                    let mut bits = value
                        .as_ref()
                        .map_or(Ok(next), |value| Ok(self.value(value, width)?.bits))?;
                    bits.resize(width, ZERO);
                    next =
                        arithmetic::add(&mut self.wiring.logic, &bits, &vec![ZERO; width], ONE).0;
                    bits
                }
                _ => {
                    self.variable(word, shape, declaration)?;
                    continue;
                }
            };
            self.define(word, Entry::constant(word, shape, bits))?;
        }
        Ok(())
    }

    /// A port may be declared twice, as in `output [3:0] y; reg [3:0] y;`, and one of the two may lack the range.
    pub(super) fn variable(
        &mut self,
        place: Token<'a>,
        mut shape: Shape,
        declaration: &Declaration<'a>,
    ) -> Result<Rc<Variable<'a>>> {
        let (mut direction, mut wires) = (declaration.direction, Vec::new());
        if !shape.ranges.is_empty() {
            let what = "characters in the name of a bus";
            check_limit(place.line, place.text.len(), LONGEST_BUS_NAME, what)?;
        }
        if let Some(Entry::Variable(earlier)) = self.names().get(name(place)).cloned()
            && !matches!(earlier.storage, Storage::Constant(_))
            && (earlier.direction.is_none() || direction.is_none())
            && (earlier.shape.ranges == shape.ranges
                || earlier.shape.ranges.is_empty()
                || shape.ranges.is_empty())
        {
            let is_signed = shape.is_signed || earlier.shape.is_signed;
            if shape.ranges.is_empty() || !earlier.shape.ranges.is_empty() {
                (shape, wires) = (earlier.shape.clone(), earlier.wires().to_vec());
            }
            (shape.is_signed, direction) = (is_signed, direction.or(earlier.direction));
            self.names().remove(name(place));
        }
        // Without a module, a counter would be taken for a column.
        let is_counter = declaration.kind.base.is_some_and(|base| {
            base.text == "genvar"
                || base.text == "integer" && self.open.is_empty() && direction.is_none()
        });
        let (name, storage) = (self.full_name(name(place)), Storage::Local(self.scope));
        self.spend(name.len() / 8, place)?;
        let mut variable = Variable {
            name,
            place,
            shape,
            storage,
            direction,
        };
        if self.scopes[self.scope].level != Level::Procedure && !is_counter {
            if wires.is_empty() {
                for at in (0..variable.shape.width()).rev() {
                    wires.push(self.wiring.new_wire(variable.bit_name(at).into(), *place));
                    self.wiring.check_size(*place)?;
                }
                wires.reverse();
            }
            variable.storage = Storage::Wires(wires);
        }
        let variable = Rc::new(variable);
        self.define(place, Entry::Variable(variable.clone()))?;
        Ok(variable)
    }
}
