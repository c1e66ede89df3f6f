//! A plain textarea, with line numbers and marks drawn behind it for the lines in sight.
//!
//! A short text wraps. Its lines are then repeated invisibly behind it, so that they wrap alike.

use super::remarks::severity_name;
use crate::prelude::*;
use revembed::Diagnostic;
use revembed_jobs::source::RowAt;
use web_sys::HtmlTextAreaElement;

/// More lines than any screen shows.
const LINES_IN_SIGHT: usize = 100;
/// A longer text does not wrap, since all of it would have to be laid out twice.
const WRAPPED_BYTES: usize = 8000;
/// Typing after a pause this long starts a new step of Undo.
const PAUSE_MS: f64 = 800.0;

/// The styles make a line one and a half times the root's font size.
fn line_height() -> f64 {
    1.5 * rem()
}

/// Rows of a table never wrap, so that their columns stay in line.
fn wraps(text: &str) -> bool {
    let is_row = |line: &&str| line.trim_start().starts_with(['0', '1', '-', '|']);
    text.len() <= WRAPPED_BYTES
        && text.split('\n').count() <= LINES_IN_SIGHT
        && text.lines().filter(is_row).count() < 2
}

/// The lines that are drawn behind the textarea, from the top.
fn drawn_lines(area: &Element) -> impl Iterator<Item = Element> {
    let first = area
        .previous_element_sibling()
        .and_then(|lines| lines.first_element_child());
    std::iter::successors(first, Element::next_element_sibling)
}

/// The length in UTF-16 units, in which a textarea counts its positions.
fn units(characters: impl Iterator<Item = char>) -> u32 {
    characters
        .map(|character| character.len_utf16() as u32)
        .sum()
}

/// Selects the place of a remark, and scrolls to it.
pub fn select(area: &NodeRef, place: &Diagnostic) {
    let Some(area) = area.cast::<HtmlTextAreaElement>() else {
        return;
    };
    let text = area.value();
    let mut lines = text.split_inclusive('\n');
    let above = place.line.saturating_sub(1);
    let line_start = units(lines.by_ref().take(above).flat_map(str::chars));
    let mut line = lines.next().unwrap_or_default().chars();
    let start = line_start + units(line.by_ref().take(place.column.saturating_sub(1)));
    _ = area.focus();
    _ = area.set_selection_range(start, start + units(line.take(place.length)));
    let top = match wraps(&text) {
        true => drawn_lines(&area)
            .take(above)
            .map(|line| line.client_height())
            .sum(),
        false => (above as f64 * line_height()) as i32,
    };
    area.set_scroll_top(top - area.client_height() / 2);
}

/// Puts in a text that was not typed, with the caret where it starts to differ.
fn replace_text(area: &HtmlTextAreaElement, text: &str) {
    let old = area.value();
    let shared = old
        .chars()
        .zip(text.chars())
        .take_while(|(old, new)| old == new);
    let caret = units(shared.map(|(same, _)| same));
    area.set_value(text);
    if area.matches(":focus").unwrap_or(false) {
        _ = area.set_selection_range(caret, caret);
    }
}

/// Lights the line under the pointer and, once the worker has looked it up, its cube and pattern.
#[hook]
fn use_pointed_line() -> Callback<Option<usize>> {
    let (_, set_lit) = use_highlight();
    let line = use_state_eq(|| None);
    let row = use_job_if(line.map(RowAt));
    let row = row.current().and_then(|row| Option::clone(row));
    let (cube, pattern) = row.map(|row| (row.cube, row.pattern)).unzip();
    let pointed = Highlight {
        pattern,
        cube,
        line: *line,
    };
    let light = set_lit.clone();
    use_effect_with(pointed, move |pointed| {
        if pointed.line.is_some() {
            light.emit(pointed.clone());
        }
    });
    Callback::from(move |number: Option<usize>| {
        line.set(number);
        if number.is_none() {
            set_lit.emit(Highlight::default());
        }
    })
}

/// A line's number and marks. `text` is empty unless the line wraps.
fn line(number: usize, text: &str, remarks: &[Diagnostic], is_lit: bool) -> Html {
    let remarks = remarks.iter().filter(|remark| remark.line == number);
    let worst = remarks.clone().map(|remark| remark.severity).max();
    let mark = |remark: &Diagnostic| {
        let mut letters = text.chars();
        let mut next = |count| letters.by_ref().take(count).collect::<String>();
        html! {
            <div class="editor-text marks">
                { next(remark.column.saturating_sub(1)) }
                <span class={classes!("editor-mark", severity_name(remark.severity))}
                    style={format!("--column:{};--length:{}", remark.column, remark.length.max(1))}>{ next(remark.length) }</span>
                { next(usize::MAX) }
            </div>
        }
    };
    html! {
        <div class={classes!("editor-line", worst.map(severity_name), is_lit.then_some("lit"))}>
            <span class="editor-number">{ number }</span>
            <div class="editor-text">{ text }</div>
            { for remarks.map(mark) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct EditorProps {
    pub area: NodeRef,
    pub diagnostics: Rc<[Diagnostic]>,
}

#[component]
pub fn Editor(props: &EditorProps) -> Html {
    let store = use_store();
    let (lit, _) = use_highlight();
    let scroll = use_state_eq(|| (0, 0));
    let last_typed = use_mut_ref(|| 0.0);
    let source = store.place.source.clone();
    let lines = *use_memo(source.clone(), |text| text.split('\n').count());

    let (area, typed) = (props.area.clone(), last_typed.clone());
    use_effect_with(source.clone(), move |text| {
        if let Some(area) = area
            .cast::<HtmlTextAreaElement>()
            .filter(|area| area.value() != **text)
        {
            replace_text(&area, text);
            typed.replace(0.0);
        }
    });

    let oninput = store.callback(move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        let now = js_sys::Date::now();
        let one_key = event.data().is_none_or(|data| data.chars().count() <= 1);
        let pasted = event.input_type().starts_with("insertFrom");
        let goes_on = now - last_typed.replace(now) < PAUSE_MS && one_key && !pasted;
        match goes_on {
            true => Action::KeepTyping(text),
            false => Action::Edit(text),
        }
    });
    let onkeydown = move |event: KeyboardEvent| {
        if let Some(action) = history_action(&event) {
            event.prevent_default();
            store.dispatch(action);
        } else if event.key() == "Escape" {
            focus("view");
        }
    };
    let setter = scroll.setter();
    let onscroll = move |event: Event| {
        let area: HtmlTextAreaElement = event.target_unchecked_into();
        setter.set((area.scroll_left(), area.scroll_top()));
    };
    let ((left, top), height, wraps) = (*scroll, line_height(), wraps(&source));
    let above = if wraps {
        0
    } else {
        (f64::from(top) / height) as usize
    };
    let point = use_pointed_line();
    let onmousemove = point.reform(move |event: MouseEvent| {
        let reaches =
            |line: Element| line.get_bounding_client_rect().bottom() > event.client_y().into();
        Some(above + 1 + drawn_lines(&event.target_unchecked_into()).position(reaches)?)
    });

    let texts = if wraps { source.as_ref() } else { "" }
        .split('\n')
        .chain(std::iter::repeat(""));
    let in_sight = (above + 1..=lines).zip(texts).take(LINES_IN_SIGHT);
    let shift = top - (above as f64 * height) as i32;
    let style = format!(
        "--digits:{};--left:{left}px;--shift:{shift}px",
        lines.max(10).ilog10() + 1
    );
    html! {
        <div class={classes!("editor", wraps.then_some("wraps"))} {style}>
            <div class="editor-lines" aria-hidden="true">
                { for in_sight.map(|(number, text)| line(number, text, &props.diagnostics, lit.line == Some(number))) }
            </div>
            <textarea id="source" data-testid="source" aria-label="Source of the function" ref={&props.area}
                wrap={if wraps { "soft" } else { "off" }} spellcheck="false" autocapitalize="off" autocomplete="off"
                {oninput} {onkeydown} {onscroll} {onmousemove}
                onmouseleave={point.reform(|_| None)} />
        </div>
    }
}
