//! P′ as a Karnaugh map, with the parts of the current step outlined.

use super::narration::{Part, parts};
use crate::jobs::dsop::Moment;
use crate::prelude::*;
use crate::views::listing::highlight_of;

pub const MOST_INPUTS: usize = 6;
const PATTERN_WIDTH: usize = 5;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub moment: Rc<Moment>,
}

/// All values of `bits` bits, neighbours differing in one.
fn gray_codes(bits: usize) -> impl Iterator<Item = Bits> {
    (0..1u64 << bits).map(move |index| Bits::from_number(bits, index ^ (index >> 1)))
}

#[component]
pub fn Karnaugh(Props { moment }: &Props) -> Html {
    let (lit, set_lit) = use_highlight();
    let (down, across) = moment.input_names.split_at(moment.input_names.len() / 2);
    let finished = moment.step == moment.last;
    let parts = moment
        .event
        .as_ref()
        .filter(|_| !finished)
        .map(parts)
        .unwrap_or_default();
    let cell = |input: Bits| {
        let row = moment
            .done
            .items
            .iter()
            .find(|row| row.cube.contains(&input));
        let off = finished.then(|| Bits::zeros(moment.outputs));
        let pattern = row.map(|row| row.pattern.clone()).or(off);
        let part = parts
            .iter()
            .rfind(|(_, rows)| rows.iter().any(|row| row.cube.contains(&input)))
            .map(|found| found.0);
        let is_lit = match &lit.cube {
            Some(cube) => cube.width() == input.len() && cube.contains(&input),
            None => pattern.is_some() && lit.pattern == pattern,
        };
        let own = row.map_or(
            Highlight {
                pattern: pattern.clone(),
                ..Highlight::default()
            },
            highlight_of,
        );
        let point = set_lit.reform(move |_: MouseEvent| own.clone());
        let text = pattern.as_ref().map(Bits::to_string).unwrap_or_default();
        let class = classes!(
            pattern.as_ref().map(pattern_class),
            part.map(Part::class),
            is_lit.then_some("lit")
        );
        html! {
            <td {class} title={format!("{input} {text}")} onclick={&point} onmouseenter={point} onmouseleave={set_lit.reform(|_| Highlight::default())}>
                if text.len() > PATTERN_WIDTH { { &text[..PATTERN_WIDTH - 1] }{ "…" } } else { { text } }
            </td>
        }
    };
    html! {
        <>
            <h2>{ "P′ as a Karnaugh map" }</h2>
            <div class="scroll" tabindex="0" role="group" aria-label="Karnaugh map">
                <table class="karnaugh" data-testid="karnaugh">
                    <caption>{ format!("Across: {}.", across.join(" ")) }if !down.is_empty() { { format!(" Down: {}.", down.join(" ")) } }</caption>
                    <tr>
                        <td class="corner" />
                        for code in gray_codes(across.len()) { <th scope="col">{ code.to_string() }</th> }
                    </tr>
                    for high in gray_codes(down.len()) {
                        <tr>
                            <th scope="row">{ if high.is_empty() { "f".into() } else { high.to_string() } }</th>
                            { for gray_codes(across.len()).map(|low| cell(high.iter().chain(low.iter()).collect())) }
                        </tr>
                    }
                </table>
            </div>
        </>
    }
}
