//! Tells the user of the undefined signals that reach an output: a fault is an error, and a don't-care a note.

use super::resolve::Resolver;
use super::undefined::Undefined;
use super::witness::{Search, described};
use crate::Result;
use crate::read::syntax::{ExprId, ZERO};
use crate::read::{DONT_CARES_AS_ZERO, Remarks};
use rustc_hash::FxHashSet;

impl Resolver<'_, '_> {
    pub fn refuse_faults(&self, remarks: &mut Remarks) -> Result<()> {
        let mut undefined = self.undefined_wires();
        let Some(first) = undefined.find(|(_, reason)| !reason.is_dont_care()) else {
            return Ok(());
        };
        let mut search = Search::new(&self.logic.syntax, self.wiring.inputs.len());
        for &(_, output) in &self.wiring.outputs {
            let ((wire, reason), case) = match search.witness(self.resolved(output).faulty) {
                Ok(None) => continue,
                Ok(Some(inputs)) => {
                    let wire = self.wire(self.cause(output, &inputs));
                    let cause = wire.and_then(|wire| Some((wire, wire.undefined()?.0)));
                    (
                        cause.unwrap_or(first),
                        described(&self.wiring.inputs, &inputs),
                    )
                }
                Err(_) => (first, " in a case that is too hard to rule out".into()),
            };
            return Err(remarks.fatal(wire.place, reason.message(&wire.name, &case)));
        }
        Ok(())
    }

    /// The signal at which the fault starts that reaches `output` at these inputs.
    fn cause(&self, mut output: ExprId, inputs: &[Option<bool>]) -> ExprId {
        let values = self.logic.syntax.values(|at| inputs[at] == Some(true));
        let is_faulty = |&signal: &ExprId| values[self.resolved(signal).faulty];
        while let Some(next) = self.operands(output).into_iter().flatten().find(is_faulty) {
            output = next;
        }
        output
    }

    /// Whether an output may be a don't-care somewhere; if so, that is remarked on.
    pub fn note_dont_cares(&self, remarks: &mut Remarks) -> bool {
        let mut undefined = self.undefined_wires();
        let Some((first, _)) = undefined.find(|(_, reason)| reason.is_dont_care()) else {
            return false;
        };
        let mut search = Search::new(&self.logic.syntax, self.wiring.inputs.len());
        let mut outputs = self.wiring.outputs.iter();
        if outputs.all(|&(_, output)| search.rules_out(self.resolved(output).unknown)) {
            return false;
        }
        remarks.note(first.place, DONT_CARES_AS_ZERO);
        let wires_with = |wanted| {
            let undefined = self.undefined_wires();
            undefined.filter_map(move |(wire, reason)| (reason == wanted).then_some(wire))
        };
        if let Some(wire) = wires_with(Undefined::ProceduralZ).next() {
            let message = "high impedance is no truth value, so this z is read as x, a don't-care";
            remarks.warn(wire.place, message);
        }
        let mut places = FxHashSet::default();
        for wire in wires_with(Undefined::Omitted) {
            let when = wire.undefined().map_or(ZERO, |reason| reason.1);
            if !places.contains(&wire.place.text.as_ptr())
                && !search.rules_out(self.resolved(when).value)
            {
                places.insert(wire.place.text.as_ptr());
                let message = format!(
                    "where nothing gives {} a value, it is read as x, a don't-care",
                    wire.name
                );
                remarks.warn(wire.place, message);
            }
        }
        true
    }
}
