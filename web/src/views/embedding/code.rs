//! The prefix code of the coded embedding, as a table and as a tree.

use super::{PictureProps, TOO_LARGE};
use crate::prelude::*;
use crate::views::listing::use_page;
use revembed_jobs::embedding::{CodeTable, Word, Words};

const ROW: usize = 26;
const BRANCH: usize = 36;

fn middle(leaves: &[Word], first: usize) -> usize {
    first * ROW + leaves.len() * ROW / 2
}

/// The tree of `leaves`, which share `depth` bits and start on row `first`.
fn subtree(names: &Names, leaves: &[Word], depth: usize, first: usize) -> Html {
    let (x, y) = (4 + depth * BRANCH, middle(leaves, first));
    if let [leaf] = leaves {
        return html! {
            <g class={pattern_class(&leaf.pattern)}>
                <circle cx={x.to_string()} cy={y.to_string()} r="4" />
                <text x={(x + 9).to_string()} y={y.to_string()}>{ names.label(&leaf.pattern, 2) }</text>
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
                { subtree(names, leaves, depth + 1, first) }
            </>
        }
    };
    [(0, zeros, first), (1, ones, first + zeros.len())]
        .into_iter()
        .map(branch)
        .collect()
}

fn tree(names: &Names, leaves: &[Word]) -> Html {
    let reach = |leaf: &Word| leaf.code.len() * BRANCH + leaf.pattern.len().min(24) * 8 + 20;
    let width = leaves.iter().map(reach).max().unwrap_or(0);
    html! {
        <svg class="code-tree" role="img" aria-label="The code as a tree" data-testid="code-tree"
            viewBox={format!("0 0 {width} {}", leaves.len() * ROW)} style={format!("--width:{width}")}>
            { subtree(names, leaves, 0, 0) }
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
pub fn Code(PictureProps { outline, notes }: &PictureProps) -> Html {
    let ((page, on_range), names, lines) = (use_page(), use_names(), outline.shape.lines);
    use_job(Words { page }).scene(TOO_LARGE, |code: &Rc<CodeTable>| {
        let table = code.clone();
        let render = move |index| table.words.get(index).map(|word| row(word, lines));
        let header = html! { <div class="row"><span class="spacer">{ "pattern and its cases" }</span>{ "word, then number" }</div> };
        Scene {
            class: "embedding",
            picture: html! {
                <div class="side-by-side">
                    <section>
                        <h2>{ "The code" }</h2>
                        <Windowed total={code.words.total} label="Code words" {render} {on_range} {header} />
                    </section>
                    if code.leaves.len() > 1 {
                        <section>
                            <h2>{ "To decode, follow the word's bits" }</h2>
                            { tree(&names, &code.leaves) }
                        </section>
                    }
                </div>
            },
            notes: notes.clone(),
            ..Scene::default()
        }
    })
}
