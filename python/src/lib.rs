//! The core for Python. Options come as JSON, and records leave as JSON; `revembed/` gives them Python's types.

mod worker;

use pyo3::prelude::*;
use revembed::lines::vx;
use revembed::pla::{Pla, Row};
use revembed::{Bits, Cube, Error, Result, circuit, embed};
use revembed_draw::diagram::{self, Form, Opened, svg};
use revembed_link::place::Place;
use revembed_records::{Call, EmbedOptions, Figures, Source, Verdict, Wire, bad_options};
use serde::de::DeserializeOwned;
use worker::{Refusal, Timeout, Worker, json, refusal};

/// With more nodes, χ_f is drawn with its classes collapsed.
const READABLE_NODES: usize = 120;

/// What a call is about: `revembed._sources.Request`.
#[derive(FromPyObject)]
struct Request {
    data: Vec<u8>,
    /// The inputs and outputs, if `data` is the values in turn, each in whole bytes from the lowest.
    sizes: Option<(usize, usize)>,
    options: String,
    timeout: Timeout,
}

/// Bit i of a number is the variable i.
fn table(values: &[u8], inputs: usize, outputs: usize) -> Pla {
    let row = |(input, value): (usize, &[u8])| {
        let pattern = Bits::from_fn(outputs, |at| value[at / 8] >> (at % 8) & 1 == 1);
        let input = Bits::from_fn(inputs, |at| input >> at & 1 == 1);
        pattern
            .any()
            .then(|| Row::new(Cube::minterm(&input), pattern))
    };
    let rows = values
        .chunks_exact(outputs.div_ceil(8))
        .enumerate()
        .filter_map(row);
    let mut pla = Pla::new(inputs, outputs, rows.collect());
    let names = |letter, count| Vec::from_iter((0..count).map(|at| format!("{letter}{at}")));
    (pla.input_names, pla.output_names) = (names('x', inputs), names('y', outputs));
    pla
}

impl Request {
    /// Those among the options that `T` declares.
    fn options<T: DeserializeOwned>(&self) -> PyResult<T> {
        // By way of a value, so that an error names no place in a text that the user never saw.
        let options = serde_json::from_str(&self.options).and_then(serde_json::from_value);
        options.map_err(|error| refusal(bad_options(error)))
    }

    fn source(self) -> Source {
        match self.sizes {
            Some((inputs, outputs)) => Source::Values(table(&self.data, inputs, outputs).into()),
            None => Source::Text(self.data),
        }
    }

    fn answer<T: Send + 'static>(
        self,
        py: Python<'_>,
        job: impl FnOnce(Call) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let options = self.options()?;
        Worker::<()>::start()?.run(py, self.timeout, move |_, budget| {
            job(Call::new(self.source(), &options, budget)?)
        })
    }
}

#[pyfunction]
fn read(py: Python<'_>, request: Request) -> PyResult<String> {
    request.answer(py, |call| Ok(json(&call.read())))
}

#[pyfunction]
fn count_lines(py: Python<'_>, request: Request) -> PyResult<String> {
    let options = request.options()?;
    request.answer(py, move |call| Ok(json(&call.count_lines(options)?)))
}

#[pyfunction]
fn prove_lines(py: Python<'_>, request: Request) -> PyResult<String> {
    request.answer(py, |call| Ok(json(&call.prove_lines()?)))
}

#[pyfunction]
fn dsop(py: Python<'_>, request: Request) -> PyResult<String> {
    let options = request.options()?;
    request.answer(py, move |call| Ok(json(&call.dsop(options)?)))
}

#[pyfunction]
fn check(py: Python<'_>, request: Request, circuit: Vec<u8>) -> PyResult<String> {
    let (options, check) = (request.options()?, request.options()?);
    Worker::<()>::start()?.run(py, request.timeout, move |_, budget| {
        let verdict = Verdict::new(request.source(), &circuit, &options, check, budget)?;
        Ok(json(&verdict))
    })
}

#[pyfunction]
fn characteristic(py: Python<'_>, request: Request) -> PyResult<String> {
    request.answer(py, |call| {
        let chi = vx::characteristic(&call.function, &call.budget)?;
        let form = Form {
            collapsed: chi.graph.nodes.len() > READABLE_NODES,
            ..Form::default()
        };
        let picture = diagram::draw_characteristic(&chi, form, &Opened::default()).picture;
        let picture =
            picture.ok_or_else(|| Error::Limit("the diagram is too large to draw".into()))?;
        Ok(json(
            &serde_json::json!({ "svg": svg::write(&picture), "diagnostics": call.diagnostics }),
        ))
    })
}

/// The part of an address after its `#`.
#[pyfunction]
fn fragment(request: Request, inputs: Option<usize>) -> PyResult<String> {
    let source = match request.sizes {
        Some((inputs, outputs)) => revembed::write::pla(&table(&request.data, inputs, outputs)),
        None => revembed::decode(&request.data).map_err(refusal)?.into(),
    };
    let place = Place {
        source: source.into(),
        inputs: inputs.filter(|_| request.sizes.is_none()),
        ..Place::default()
    };
    revembed_link::encode(&place).map_err(|error| refusal(Error::Limit(error.to_string())))
}

#[pyclass(frozen)]
struct Circuit {
    inner: circuit::Circuit,
    /// Its figures, wires, gates and diagnostics.
    #[pyo3(get)]
    record: String,
}

#[pymethods]
impl Circuit {
    #[new]
    fn new(py: Python<'_>, request: Request) -> PyResult<Self> {
        let synthesis: circuit::Synthesis = request.options()?;
        request.answer(py, move |call| {
            let inner = synthesis.run(&call.function, &call.budget)?;
            let gates = inner
                .operations()
                .iter()
                .map(|gate| (&gate.controls, gate.action.targets().next()));
            let record = serde_json::json!({
                "figures": Figures::from(&inner),
                "wires": Wire::all(&inner),
                "gates": json(&Vec::from_iter(gates)),
                "outputLines": inner.output_lines(),
                "oracle": inner.oracle(),
                "diagnostics": call.diagnostics,
            });
            Ok(Self {
                record: json(&record),
                inner,
            })
        })
    }

    fn stored(&self) -> String {
        json(&self.inner.stored())
    }

    #[staticmethod]
    fn restored(stored: &str, record: String) -> PyResult<Self> {
        let inner = circuit::Circuit::restored(&mut serde_json::Deserializer::from_str(stored));
        let damaged = |why| Error::Invalid(format!("this pickled circuit is damaged: {why}"));
        let inner = inner.map_err(|why| refusal(damaged(why)))?;
        Ok(Self { inner, record })
    }

    fn run(&self, bits: &str) -> PyResult<String> {
        revembed_records::run(&self.inner, bits).map_err(refusal)
    }

    fn write(&self, py: Python<'_>, format: &str) -> PyResult<String> {
        (py.detach(|| revembed_records::write(&self.inner, format))).map_err(refusal)
    }

    fn svg(&self) -> PyResult<String> {
        revembed_draw::circuit::svg(&self.inner).map_err(refusal)
    }
}

#[pyclass(frozen)]
struct Embedding {
    worker: Worker<embed::Embedding>,
    timeout: Timeout,
    /// Its shape and diagnostics.
    #[pyo3(get)]
    record: String,
}

impl Embedding {
    fn ask<T: Send + 'static>(
        &self,
        py: Python<'_>,
        job: impl FnOnce(&embed::Embedding) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        self.worker.run(py, self.timeout, |kept, _| {
            job(kept.as_ref().expect("it was made first"))
        })
    }
}

#[pymethods]
impl Embedding {
    #[new]
    fn new(py: Python<'_>, request: Request) -> PyResult<Self> {
        let (worker, timeout) = (Worker::<embed::Embedding>::start()?, request.timeout);
        let (options, EmbedOptions { method }) = (request.options()?, request.options()?);
        let record = worker.run(py, timeout, move |kept, budget| {
            let call = Call::new(request.source(), &options, budget)?;
            let embedding = method.embed(&call.function, &call.budget)?;
            let shape = kept.insert(embedding).shape();
            Ok(json(
                &serde_json::json!({ "shape": shape, "diagnostics": call.diagnostics }),
            ))
        })?;
        Ok(Self {
            worker,
            timeout: timeout.map(|(allowed, _)| (allowed, 0.0)),
            record,
        })
    }

    fn forward(&self, py: Python<'_>, bits: String) -> PyResult<Option<String>> {
        self.ask(py, move |it| {
            Ok(it.forward(&bits.parse()?)?.map(String::from))
        })
    }

    fn inverse(&self, py: Python<'_>, bits: String) -> PyResult<Option<String>> {
        self.ask(py, move |it| {
            Ok(it.inverse(&bits.parse()?)?.map(String::from))
        })
    }

    fn table(&self, py: Python<'_>) -> PyResult<Vec<(String, String)>> {
        self.ask(py, |it| {
            Ok(it
                .table()?
                .into_iter()
                .map(|(from, to)| (from.into(), to.into()))
                .collect())
        })
    }

    fn verify(&self, py: Python<'_>) -> PyResult<bool> {
        self.ask(py, |it| Ok(it.verify(&mut it.best_chi()?)?.holds()))
    }
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{
        Circuit, Embedding, Refusal, characteristic, check, count_lines, dsop, fragment,
        prove_lines, read,
    };
}
