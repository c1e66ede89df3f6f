//! Compiler directives: macros with and without arguments, and `ifdef`.

use super::tokens::check_count;
use crate::read::{Remarks, Span, check_limit, touch};
use crate::{Result, limits};
use rustc_hash::FxHashMap;

/// Directives that change nothing in combinational logic, and take the rest of their line.
const WITH_LINE: [&str; 5] = [
    "timescale",
    "line",
    "pragma",
    "begin_keywords",
    "default_decay_time",
];
/// Those that stand alone.
const ALONE: [&str; 5] = [
    "celldefine",
    "endcelldefine",
    "resetall",
    "end_keywords",
    "nounconnected_drive",
];

#[derive(Default)]
struct Macro<'a> {
    parameters: Option<Vec<&'a str>>,
    body: Vec<Span<'a>>,
}

/// An `ifdef` that has not met its `endif`.
struct Branch<'a> {
    start: Span<'a>,
    is_read: bool,
    /// No later branch is read.
    is_settled: bool,
}

/// The tokens still to come, the next one last, each with the number of macros that it came through.
struct Pending<'a>(Vec<(Span<'a>, usize)>);

impl<'a> Pending<'a> {
    fn name(&mut self) -> &'a str {
        self.0.pop().map_or("", |(word, _)| word.text)
    }

    /// The rest of the line of `start`, and the lines that a `\` joins to it.
    fn line(&mut self, start: Span<'a>) -> Vec<Span<'a>> {
        let (mut words, mut number) = (Vec::new(), start.line.number);
        while let Some((word, _)) = self.0.pop_if(|(word, _)| word.line.number == number) {
            match word.text {
                "\\" => number += 1,
                _ => words.push(word),
            }
        }
        words
    }

    /// What stands between the commas of the brackets that come next.
    fn arguments(&mut self) -> Option<Vec<Vec<(Span<'a>, usize)>>> {
        self.0.pop_if(|(word, _)| word.text == "(")?;
        let (mut arguments, mut open) = (vec![Vec::new()], 0usize);
        loop {
            let token = self.0.pop()?;
            match token.0.text {
                ")" if open == 0 => return Some(arguments),
                "," if open == 0 => {
                    arguments.push(Vec::new());
                    continue;
                }
                "(" | "[" | "{" => open += 1,
                ")" | "]" | "}" => open = open.saturating_sub(1),
                _ => {}
            }
            arguments.last_mut()?.push(token);
        }
    }
}

fn definition<'a>(words: &[Span<'a>]) -> Option<(&'a str, Macro<'a>)> {
    let (name, mut body) = words.split_first()?;
    let mut parameters = None;
    if body
        .first()
        .is_some_and(|next| next.text == "(" && touch(name.text, next.text))
    {
        let end = body.iter().position(|word| word.text == ")")?;
        parameters = Some(
            body[1..end]
                .iter()
                .step_by(2)
                .map(|word| word.text)
                .collect(),
        );
        body = &body[end + 1..];
    }
    let body = body.to_vec();
    Some((name.text, Macro { parameters, body }))
}

/// The tokens with all directives carried out. A macro that is not defined stays, since it does no
/// harm in a test bench.
pub fn expand<'a>(tokens: Vec<Span<'a>>, remarks: &mut Remarks) -> Result<Vec<Span<'a>>> {
    if !tokens.iter().any(|word| word.text.starts_with('`')) {
        return Ok(tokens);
    }
    let mut pending = Pending(tokens.into_iter().rev().map(|word| (word, 0)).collect());
    let mut macros: FxHashMap<&str, Macro<'a>> = FxHashMap::default();
    macros.insert("SYNTHESIS", Macro::default());
    let (mut expanded, mut branches) = (Vec::new(), Vec::<Branch<'a>>::new());
    let mut count = pending.0.len();
    while let Some((word, depth)) = pending.0.pop() {
        let is_read = branches.last().is_none_or(|branch| branch.is_read);
        let Some(directive) = word.text.strip_prefix('`') else {
            expanded.extend(is_read.then_some(word));
            continue;
        };
        match directive {
            "ifdef" | "ifndef" => {
                let holds = macros.contains_key(pending.name()) == (directive == "ifdef");
                branches.push(Branch {
                    start: word,
                    is_read: is_read && holds,
                    is_settled: !is_read || holds,
                });
            }
            "elsif" | "else" | "endif" => {
                let stray = || remarks.fatal(word, "no `ifdef stands before this");
                let mut branch = branches.pop().ok_or_else(stray)?;
                let holds = directive != "elsif" || macros.contains_key(pending.name());
                branch.is_read = holds && !branch.is_settled;
                branch.is_settled |= holds;
                branches.extend((directive != "endif").then_some(branch));
            }
            "define" => macros.extend(definition(&pending.line(word)).filter(|_| is_read)),
            _ if !is_read || ALONE.contains(&directive) => {}
            _ if WITH_LINE.contains(&directive) => drop(pending.line(word)),
            "default_nettype" => drop(pending.name()),
            "undef" => drop(macros.remove(pending.name())),
            "include" => {
                let message = format!(
                    "{} is not opened; if it is needed, put its text above",
                    pending.name()
                );
                remarks.warn(word, message);
            }
            _ => match macros.get(directive) {
                Some(found) => {
                    let what = "levels of macros; one may use itself";
                    check_limit(word.line, depth, limits::DEPTH, what)?;
                    found.put(word, depth + 1, &mut pending, &mut count, remarks)?;
                }
                None => expanded.push(word),
            },
        }
    }
    match branches.last() {
        Some(open) => Err(remarks.fatal(open.start, "this is never closed by `endif")),
        None => Ok(expanded),
    }
}

impl<'a> Macro<'a> {
    /// Puts the body in the place of `call`. `count` is the number of tokens handled so far.
    fn put(
        &self,
        call: Span<'a>,
        depth: usize,
        pending: &mut Pending<'a>,
        count: &mut usize,
        remarks: &mut Remarks,
    ) -> Result<()> {
        let parameters = self.parameters.as_deref().unwrap_or_default();
        let arguments = match self.parameters {
            None => Some(Vec::new()),
            Some(_) => pending
                .arguments()
                .filter(|found| found.len() == parameters.len().max(1)),
        };
        let Some(arguments) = arguments else {
            return Err(remarks.fatal(
                call,
                format!("{} takes {} arguments", call.text, parameters.len()),
            ));
        };
        for &word in self.body.iter().rev() {
            let own = [(word, depth)];
            let parameter = parameters.iter().position(|&name| name == word.text);
            let tokens = parameter.map_or(&own[..], |at| &arguments[at]);
            *count += tokens.len().max(1) + parameters.len() / 8;
            check_count(*count, call)?;
            pending.0.extend(tokens.iter().rev());
        }
        Ok(())
    }
}
