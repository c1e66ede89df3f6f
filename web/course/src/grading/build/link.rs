//! A board as the text that links and storage hold.

use super::board::{Board, LineNames};
use revembed::Bits;
use revembed::circuit::{Action, Operation};
use std::fmt;
use std::str::FromStr;

/// The letters of an action's targets in a link.
fn letters(action: Action) -> &'static str {
    match action {
        Action::Swap(..) => "xx",
        Action::Peres(..) => "pq",
        Action::InversePeres(..) => "ij",
        _ => "t",
    }
}

/// The lines' starts and then each gate, with dots between and a sign for each line: `000.11t.1t-`. If lines
/// have names, two more lines of text follow: their names and their labels, each with a space after it.
impl fmt::Display for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", Bits::from_iter(self.starts.iter().copied()))?;
        for gate in &self.gates {
            let mut signs = vec!['-'; self.lines()];
            for &(line, value) in &gate.controls {
                signs[line] = if value { '1' } else { '0' };
            }
            for (line, letter) in gate.action.targets().zip(letters(gate.action).chars()) {
                signs[line] = letter;
            }
            write!(f, ".{}", String::from_iter(signs))?;
        }
        if !self.names.is_empty() {
            let (own, labels): (String, String) = (self.names.iter())
                .map(|names| (format!("{} ", names.own), format!("{} ", names.label)))
                .unzip();
            write!(f, "\n{own}\n{labels}")?;
        }
        Ok(())
    }
}

fn gate_of(signs: &str) -> Option<Operation> {
    let (first, last) = (|sign| signs.find(sign), |sign| signs.rfind(sign));
    let targets = Vec::from_iter(signs.chars().filter(|sign| !"01-".contains(*sign)));
    let action = match targets[..] {
        ['t'] => Action::Flip(first('t')?),
        ['x', 'x'] => Action::Swap(first('x')?, last('x')?),
        ['p', 'q'] | ['q', 'p'] => Action::Peres(first('p')?, first('q')?),
        ['i', 'j'] | ['j', 'i'] => Action::InversePeres(first('i')?, first('j')?),
        _ => return None,
    };
    let controls = signs.match_indices(['0', '1']);
    let controls = controls.map(|(line, sign)| (line, sign == "1")).collect();
    Some(Operation { controls, action })
}

impl FromStr for Board {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let mut parts = text.split('\n');
        let [gates, own, labels] = [(); 3].map(|()| parts.next().unwrap_or_default());
        let names = |(own, label): (&str, &str)| LineNames {
            own: own.into(),
            label: label.into(),
        };
        let mut words = gates.split('.');
        let starts: Bits = words.next().unwrap_or_default().parse().map_err(|_| ())?;
        let mut board = Self {
            starts: starts.iter().collect(),
            names: own.split(' ').zip(labels.split(' ')).map(names).collect(),
            gates: words.map(gate_of).collect::<Option<_>>().ok_or(())?,
        };
        board.tidy().map(|()| board).ok_or(())
    }
}
