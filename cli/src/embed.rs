//! `revembed embed` and `revembed eval`: an embedding g described, written out, or evaluated.

use crate::arguments::{Embed, EmbedFormat, word};
use crate::failure::tell;
use revembed::embed::{Chi, Embedding, Permutation, Scheme, Shape};
use revembed::{Bits, Budget, Error, Function, Reading, Result, write};
use revembed_draw::diagram::{Diagram, Form, dot};
use serde::Serialize;

const CODED: &str =
    "the outputs are coded: the first lines hold a code word, which must be decoded";

#[derive(Serialize)]
struct Summary {
    method: String,
    #[serde(flatten)]
    shape: Shape,
    total: bool,
    verified: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    nodes: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    code: Vec<CodeWord>,
    read_as: String,
}

#[derive(Serialize)]
struct CodeWord {
    pattern: Bits,
    count: String,
    code: Bits,
}

pub fn evaluate(
    function: &Function,
    method: Scheme,
    inverse: bool,
    bits: &str,
    budget: &Budget,
) -> Result<String> {
    let bits: Bits = bits.replace(' ', "").parse()?;
    let embedding = method.embed(function, budget)?;
    let (value, why_not) = match inverse {
        false => (
            embedding.forward(&bits)?,
            "g is not defined there: the constants must be 0",
        ),
        true => (
            embedding.inverse(&bits)?,
            "the inverse is not defined there: no input has this image",
        ),
    };
    value
        .map(|value| format!("{value}\n"))
        .ok_or_else(|| Error::Invalid(why_not.into()))
}

pub fn describe(reading: &Reading, arguments: &Embed, budget: &Budget) -> Result<String> {
    let (method, verify, format) = (arguments.options.method, arguments.verify, arguments.format);
    let embedding = method.embed(&reading.function, budget)?;
    let total = arguments.total || format == EmbedFormat::Spec;
    let permutation = total
        .then(|| Permutation::complete(&embedding, budget))
        .transpose()?;
    let chi = verify.then(|| verified_chi(&embedding)).transpose()?;
    if let Some(permutation) = permutation.as_ref().filter(|_| verify) {
        check_extension(permutation, &embedding)?;
    }
    if matches!(format, EmbedFormat::Summary | EmbedFormat::Json) {
        let summary = Summary::new(reading, &embedding, arguments, chi.as_ref());
        return Ok(match format {
            EmbedFormat::Json => {
                serde_json::to_string(&summary).expect("a summary is plain data") + "\n"
            }
            _ => summary.text(),
        });
    }
    if verify {
        tell("verified: g is an injective function that agrees with f on every input\n");
    }
    if method == Scheme::Coded {
        tell(&format!("note: {CODED}; --format summary lists the code\n"));
    }
    match (format, permutation) {
        (EmbedFormat::Spec, Some(permutation)) => Ok(write::spec(&permutation)),
        (EmbedFormat::Pla, Some(permutation)) => Ok(write::permutation_pla(&permutation)),
        (EmbedFormat::Pla, None) => write::embedding_pla(&embedding),
        _ => {
            let chi = chi.map_or_else(|| embedding.best_chi(), Ok)?;
            chi.note()
                .into_iter()
                .for_each(|note| tell(&format!("note: {note}\n")));
            let (graph, levels) = (chi.graph(), chi.levels());
            Ok(match format {
                EmbedFormat::Dot => dot::write(&Diagram::new(&graph, levels, &[], Form::default())),
                _ => write::dddmp(&graph, levels),
            })
        }
    }
}

fn verified_chi(embedding: &Embedding) -> Result<Chi> {
    let mut chi = embedding.best_chi()?;
    for check in embedding.verify(&mut chi)?.checks {
        if let Some(counterexample) = check.counterexample {
            return Err(Error::Invalid(format!(
                "verification failed ({}): {counterexample}",
                check.property
            )));
        }
    }
    Ok(chi)
}

/// The proof is about the partial g, so the permutation must keep each of its rows.
fn check_extension(permutation: &Permutation, embedding: &Embedding) -> Result<()> {
    for (from, to) in embedding.table()? {
        if permutation.forward(&from)? != to {
            return Err(Error::Invalid(format!(
                "verification failed: the permutation changes g({from})"
            )));
        }
    }
    Ok(())
}

impl Summary {
    fn new(reading: &Reading, embedding: &Embedding, arguments: &Embed, chi: Option<&Chi>) -> Self {
        let words = embedding.code().into_iter().flat_map(|code| code.words());
        let code = words.map(|word| CodeWord {
            pattern: word.pattern.clone(),
            count: word.count.to_string(),
            code: word.code.clone(),
        });
        Self {
            method: word(arguments.options.method),
            shape: embedding.shape(),
            total: arguments.total,
            verified: arguments.verify,
            nodes: chi.map(Chi::size),
            note: chi
                .and_then(Chi::note)
                .or(embedding.note())
                .map(String::from),
            code: code.collect(),
            read_as: reading.summary(),
        }
    }

    fn text(&self) -> String {
        let Shape {
            inputs,
            outputs,
            constants,
            garbage,
            lines,
        } = self.shape;
        let mut text = format!(
            "method     {}\ninputs     {inputs}\nconstants  {constants}\n",
            self.method
        );
        if self.code.is_empty() {
            text += &format!("outputs    {outputs}\ngarbage    {garbage}\n");
        }
        text += &format!("lines      {lines}\n");
        if self.total {
            text += &format!("total      a permutation of 2^{lines} values\n");
        }
        if let Some(nodes) = self.nodes {
            text += &format!(
                "nodes      {nodes}\nverified   g is an injective function that agrees with f on every input\n"
            );
        }
        text += &format!("read as    {}\n", self.read_as);
        text.extend(self.note.iter().map(|note| format!("note       {note}\n")));
        if !self.code.is_empty() {
            text += &format!("note       {CODED}\n\npattern\tinputs\tcode\n");
            text.extend(
                self.code
                    .iter()
                    .map(|word| format!("{}\t{}\t{}\n", word.pattern, word.count, word.code)),
            );
        }
        text
    }
}
