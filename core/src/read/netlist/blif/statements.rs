//! BLIF's statements, and the models that they make up.

use crate::read::netlist::top::Unit;
use crate::read::{Line, Lines, Remarks, Span, check_limit, split_words};
use crate::{Result, limits};

/// After one of these, `.model` starts the next model and is no late name of this one.
pub const LOGIC: [&str; 3] = [".names", ".subckt", ".gate"];

/// The statements from some place of the text on.
#[derive(Clone)]
pub struct Statements<'a> {
    pub lines: Lines<'a>,
    /// Whether a `#` inside a word is part of a name, and starts no comment.
    pub has_marks_in_names: bool,
    /// How many bytes were passed.
    pub passed: usize,
}

impl<'a> Statements<'a> {
    /// The words of the next statement, which goes on after a `\`; none at the end.
    pub fn next(&mut self) -> Result<Vec<Span<'a>>> {
        let mut words = Vec::new();
        for line in &mut self.lines {
            self.passed += line.text.len() + 1;
            let text = match line.text.split_once('#') {
                Some((before, _)) if !self.has_marks_in_names => before,
                _ => line.text,
            };
            let pieces = split_words(text).filter(|text| !text.starts_with("```"));
            let own = pieces
                .take_while(|text| !text.starts_with('#'))
                .take(limits::GATES + 1);
            words.extend(own.map(|text| Span { line, text }));
            check_limit(line, words.len(), limits::GATES, "words in a statement")?;
            match words.pop_if(|last| last.text.ends_with('\\')) {
                Some(last) if last.text == "\\" => {}
                Some(last) => words.push(last.line.span(&last.text[..last.text.len() - 1])),
                None if words.is_empty() => {}
                None => break,
            }
        }
        Ok(words)
    }

    /// The models, and where each starts. A model ends at `.end` or at the next `.model`.
    pub fn models(mut self, remarks: &mut Remarks) -> Result<(Vec<Unit<'a>>, Vec<Self>)> {
        let unit = |name: Span<'a>| Unit {
            name: name.text,
            place: name,
            uses: Vec::new(),
            is_test_bench: false,
        };
        let (mut units, mut starts) = (Vec::new(), vec![self.clone()]);
        let mut current = unit(Span::from(Line::default()));
        let (mut has_begun, mut has_ended, mut has_warned) = (false, false, false);
        loop {
            let (before, words) = (self.clone(), self.next()?);
            let Some(&keyword) = words.first() else {
                units.push(current);
                return Ok((units, starts));
            };
            let (is, name) = (|text| keyword.text.eq_ignore_ascii_case(text), words.get(1));
            if is(".model") {
                let previous = std::mem::replace(&mut current, unit(*name.unwrap_or(&keyword)));
                if has_begun || has_ended {
                    units.push(previous);
                    starts.push(before);
                }
                check_limit(keyword.line, units.len(), limits::GATES, "models")?;
                (has_begun, has_ended) = (true, false);
            } else if has_ended && !std::mem::replace(&mut has_warned, true) {
                let message = "this belongs to no model, and the text after an .end is ignored";
                remarks.warn(keyword, message);
            } else if is(".subckt") || is(".gate") {
                current.uses.extend(name.map(|name| name.text));
            }
            has_begun = (has_begun || LOGIC.iter().copied().any(is)) && !is(".exdc");
            has_ended |= is(".end");
        }
    }
}
