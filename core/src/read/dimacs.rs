//! DIMACS: `p cnf` with the numbers of variables and clauses, and then each clause up to its 0.
//! The function is 1 where all clauses hold.

use super::syntax::{Expr, ONE, Syntax, ZERO};
use super::{Line, Remarks, check_limit, content_lines, over_limit, split_words};
use crate::function::pla::numbered_names;
use crate::{Function, Result, limits};

fn statements(text: &str) -> impl Iterator<Item = Line<'_>> {
    content_lines(text).filter(|line| !line.content().starts_with(['c', 'C']))
}

pub fn is_header(content: &str) -> bool {
    let mut words = split_words(content);
    ["p", "cnf"].iter().all(|wanted| {
        words
            .next()
            .is_some_and(|word| word.eq_ignore_ascii_case(wanted))
    })
}

/// Its comments may look like any other format, so this is asked first.
pub fn is_dimacs(text: &str) -> bool {
    statements(text)
        .next()
        .is_some_and(|line| is_header(line.content()))
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Function> {
    // The files of SATLIB end in `%`.
    let mut lines = statements(text).take_while(|line| line.content() != "%");
    let header = lines.next().unwrap_or_default();
    let sizes: Option<Vec<u64>> = split_words(header.content())
        .skip(2)
        .take(3)
        .map(|word| word.parse().ok())
        .collect();
    let Some(&[variables @ 1..=u64::MAX, stated]) =
        sizes.as_deref().filter(|_| is_header(header.content()))
    else {
        let message = "DIMACS starts with p cnf, and the numbers of variables and of clauses";
        return Err(remarks.fatal(header, message));
    };
    if variables > limits::INPUTS as u64 {
        return Err(over_limit(header, limits::INPUTS, "inputs"));
    }
    let mut syntax = Syntax::default();
    let inputs = syntax.add_inputs(variables as usize);
    let (mut all, mut clause, mut count) = (ONE, None, 0);
    for line in lines {
        for word in split_words(line.content()) {
            let Some(literal) = word
                .parse::<i64>()
                .ok()
                .filter(|literal| literal.unsigned_abs() <= variables)
            else {
                let message =
                    format!("a clause has numbers from -{variables} to {variables}, and ends in 0");
                return Err(remarks.fatal(line.span(word), message));
            };
            if literal == 0 {
                all = syntax.add(Expr::And(all, clause.take().unwrap_or(ZERO)));
                count += 1;
            } else {
                let input = inputs[literal.unsigned_abs() as usize - 1];
                let literal = syntax.not_if(literal < 0, input);
                clause =
                    Some(clause.map_or(literal, |before| syntax.add(Expr::Or(before, literal))));
            }
            check_limit(line, syntax.size(), limits::GATES, "operations in clauses")?;
        }
    }
    // The last 0 is often left out.
    if let Some(clause) = clause {
        (all, count) = (syntax.add(Expr::And(all, clause)), count + 1);
    }
    if count != stated {
        let message =
            format!("the header counts {stated} clauses, but there are {count}, each up to its 0");
        remarks.warn(header, message);
    }
    syntax.outputs.push(all);
    Ok(syntax.function(numbered_names("x", inputs.len()), vec!["f".into()]))
}
