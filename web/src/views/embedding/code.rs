//! The prefix code of the coded embedding, as a table and as a tree.

use crate::jobs::embedding::{CodeTable, Word, Words};
use crate::prelude::*;
use crate::views::listing::use_page;

const ROW: usize = 26;
const BRANCH: usize = 36;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub lines: usize,
}

fn middle(leaves: &[Word], first: usize) -> usize {
    first * ROW + leaves.len() * ROW / 2
}

/// The tree of `leaves`, which share `depth` bits and start on row `first`.
fn subtree(leaves: &[Word], depth: usize, first: usize) -> Html {
    let (x, y) = (4 + depth * BRANCH, middle(leaves, first));
    if let [leaf] = leaves {
        return html! {
            <g class={pattern_class(&leaf.pattern)}>
                <circle cx={x.to_string()} cy={y.to_string()} r="4" />
                <text x={(x + 9).to_string()} y={y.to_string()}>{ leaf.pattern.to_string() }</text>
            </g>
        };
    }
    let (zeros, ones) = leaves.split_at(leaves.partition_point(|leaf| !leaf.code.get(depth)));
    let branch = |(bit, leaves, first): (u8, &[Word], usize)| {
        let to = middle(leaves, first);
        html! {
            <>
                <path d={format!("M{x} {y}V{to}h{BRANCH}")} />
                <text x={(x + 12).to_string()} y={(to - 7).to_string()}>{ bit }</text>
                { subtree(leaves, depth + 1, first) }
            </>
        }
    };
    [(0, zeros, first), (1, ones, first + zeros.len())]
        .into_iter()
        .map(branch)
        .collect()
}

fn tree(leaves: &[Word]) -> Html {
    let reach = |leaf: &Word| leaf.code.len() * BRANCH + leaf.pattern.len() * 7 + 20;
    let width = leaves.iter().map(reach).max().unwrap_or(0);
    html! {
        <svg class="code-tree" role="img" aria-label="The code as a tree" data-testid="code-tree"
            viewBox={format!("0 0 {width} {}", leaves.len() * ROW)} style={format!("--width:{width}")}>
            { subtree(leaves, 0, 0) }
        </svg>
    }
}

fn row(word: &Word, lines: usize) -> Html {
    let rank = "·".repeat(lines.saturating_sub(word.code.len()));
    html! {
        <Linked to={Highlight::pattern(word.pattern.clone())} class="row" testid="code-word">
            <PatternChip pattern={word.pattern.clone()} />
            <span class="spacer"><Count value={word.count.clone()} /></span>
            <span class="mono"><strong>{ word.code.to_string() }</strong>{ rank }</span>
        </Linked>
    }
}

#[component]
pub fn Code(&Props { lines }: &Props) -> Html {
    let (page, on_range) = use_page();
    use_job(Words { page }).view(|code: &Rc<CodeTable>| {
        let table = code.clone();
        let render = move |index| table.words.get(index).map(|word| row(word, lines)).unwrap_or_default();
        let header = html! { <div class="row"><span class="spacer">{ "pattern and its inputs" }</span>{ "word, then rank" }</div> };
        html! {
            <div class="side-by-side">
                <section class="card">
                    <h2>{ "The code" }</h2>
                    <Windowed total={code.words.total} label="Code words" {render} {on_range} {header} />
                </section>
                if !code.leaves.is_empty() {
                    <section class="card">
                        <h2>{ "To decode, follow the output bits" }</h2>
                        { tree(&code.leaves) }
                    </section>
                }
            </div>
        }
    })
}
