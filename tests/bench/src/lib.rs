//! The jobs that `scripts/bench` measures, from source text to one number.

use revembed::{Budget, Error, Result, dsop, embed, lines};

/// The number that `job` gives for `source`.
pub fn measured(job: &str, source: &str, budget: Budget) -> Result<usize> {
    let function = revembed::read(source, None)?.function;

    let count = |method| Ok(lines::count(&function, method, &budget)?.lines);
    match job {
        "read" => Ok(function.inputs()),
        "cubes" => Ok(dsop::compute(&function, false, &budget)?.rows().len()),
        "heuristic" => count(lines::Method::Heuristic),
        "dsop" => count(lines::Method::Dsop),
        "bdd" => count(lines::Method::Bdd),
        "auto" => count(lines::Method::Auto),
        "prove" => Ok(lines::prove(&function, &budget)?.lines),
        "bennett" => Ok(embed::embed(&function, embed::Method::Bennett, &budget)?
            .best_chi()?
            .size()),
        "cube" => {
            let embedding = embed::embed(&function, embed::Method::Cube, &budget)?;
            let mut chi = embedding.best_chi()?;
            match embedding.verify(&mut chi)?.holds() {
                true => Ok(chi.size()),
                false => Err(Error::Invalid("the verifier rejects χ_g".into())),
            }
        }
        _ => Err(Error::Invalid(format!("there is no job {job:?}"))),
    }
}

/// A job's number, `limit` if it spent its budget, or an error message.
pub fn in_words(result: Result<usize>) -> String {
    match result {
        Ok(number) => number.to_string(),
        Err(Error::Limit(_)) => "limit".into(),
        Err(error) => error.to_string(),
    }
}

/// Runs a job in the browser.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn run(job: &str, source: &str) -> String {
    in_words(measured(job, source, Budget::default()))
}
