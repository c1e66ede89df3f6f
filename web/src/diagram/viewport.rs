//! Pan and zoom. The picture sits in a scrolling box, so that touch and scroll bars pan it as they
//! do anything else; zooming sets its width directly, without redrawing.

use crate::prelude::*;
use gloo_events::{EventListener, EventListenerOptions};
use revembed_draw::diagram::Point;
use std::cell::Cell;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// Narrower than this, in pixels, the window is taken for a phone's.
const PHONE_WIDTH: i32 = 480;
const ZOOM_STEP: f64 = 1.3;
const LARGEST_SCALE: f64 = 4.0;
/// The pixels that a scroll bar may take.
const SCROLL_BAR: f64 = 18.0;
/// Below this scale the text of a picture cannot be read.
const LEGIBLE_SCALE: f64 = 0.45;
/// A small picture is enlarged at most to this.
const LARGEST_OPENING_SCALE: f64 = 1.6;

#[derive(PartialEq, Properties)]
pub struct ViewportProps {
    pub width: f64,
    pub height: f64,
    /// The point that is in view at first.
    pub home: Point,
    /// A point to keep in view.
    #[prop_or_default]
    pub follow: Option<Point>,
    /// Whether it opens whole, however small that makes it.
    #[prop_or_default]
    pub opens_whole: bool,
    #[prop_or(
        "Diagram. Arrow keys move between nodes and Enter opens one; plus, minus and zero zoom."
    )]
    pub label: &'static str,
    /// Says whether it used the key.
    #[prop_or_default]
    pub on_key: Option<Callback<String, bool>>,
    pub children: Html,
}

/// The scrolling box, the sheet inside it, and the picture's own size.
#[derive(Clone)]
struct ScrollBox {
    window: HtmlElement,
    sheet: HtmlElement,
    size: (f64, f64),
}

/// How far apart the first two fingers are, and the point between them.
fn two_fingers(event: &TouchEvent) -> Option<(f64, (f64, f64))> {
    let finger = |index| {
        event
            .touches()
            .get(index)
            .map(|touch| (f64::from(touch.client_x()), f64::from(touch.client_y())))
    };
    let ((x, y), (other_x, other_y)) = (finger(0)?, finger(1)?);
    let spread = (x - other_x).hypot(y - other_y).max(1.0);
    Some((spread, ((x + other_x) / 2.0, (y + other_y) / 2.0)))
}

impl ScrollBox {
    fn of(node: &NodeRef, size: (f64, f64)) -> Option<Self> {
        let window: HtmlElement = node.cast()?;
        Some(Self {
            sheet: window.first_element_child()?.unchecked_into(),
            window,
            size,
        })
    }

    fn room(&self) -> (f64, f64) {
        (
            self.window.client_width().into(),
            self.window.client_height().into(),
        )
    }

    fn scale(&self) -> f64 {
        self.sheet.get_bounding_client_rect().width() / self.size.0
    }

    fn fitting_scale(&self) -> f64 {
        ((self.room().0 - 2.0) / self.size.0).min((self.room().1 - 2.0) / self.size.1)
    }

    /// A picture opens whole if its text can then be read, or a pinch is at hand. Otherwise it opens
    /// in part, with all its levels if they fit. A phone that follows a point comes close to it.
    fn opening_scale(&self, is_phone: bool, is_following: bool) -> f64 {
        let fitting = self.fitting_scale();
        match is_phone {
            true if is_following => fitting.clamp(0.75, LARGEST_OPENING_SCALE),
            false if fitting < LEGIBLE_SCALE => {
                ((self.room().1 - SCROLL_BAR) / self.size.1).clamp(0.65, 0.85)
            }
            _ => fitting.min(LARGEST_OPENING_SCALE),
        }
    }

    fn set_scale(&self, scale: f64) {
        _ = self
            .sheet
            .style()
            .set_property("width", &format!("{}px", (self.size.0 * scale).floor()));
    }

    /// Zooms around `anchor`, a point on the screen, or else around the middle of the box.
    fn zoom(&self, factor: f64, anchor: Option<(f64, f64)>) {
        let (window, before) = (
            self.window.get_bounding_client_rect(),
            self.sheet.get_bounding_client_rect(),
        );
        let (x, y) = anchor.unwrap_or((
            window.x() + window.width() / 2.0,
            window.y() + window.height() / 2.0,
        ));
        self.set_scale(
            (self.scale() * factor)
                .max(self.fitting_scale().min(1.0))
                .min(LARGEST_SCALE),
        );
        let after = self.sheet.get_bounding_client_rect();
        let grown = after.width() / before.width();
        self.window.scroll_by_with_x_and_y(
            after.x() + (x - before.x()) * grown - x,
            after.y() + (y - before.y()) * grown - y,
        );
    }

    fn on(&self, name: &'static str, handle: impl Fn(&Self, &Event) + 'static) -> EventListener {
        let (frame, options) = (self.clone(), EventListenerOptions::enable_prevent_default());
        EventListener::new_with_options(&self.window, name, options, move |event| {
            handle(&frame, event)
        })
    }

    /// A pinch on a touchpad arrives as a wheel with Ctrl.
    fn zoom_by_wheel(&self) -> EventListener {
        self.on("wheel", |frame, event| {
            let wheel: &WheelEvent = event.unchecked_ref();
            if wheel.ctrl_key() || wheel.meta_key() {
                wheel.prevent_default();
                let factor = (1.0 - wheel.delta_y() / 100.0).clamp(1.0 / ZOOM_STEP, ZOOM_STEP);
                frame.zoom(
                    factor,
                    Some((wheel.client_x().into(), wheel.client_y().into())),
                );
            }
        })
    }

    fn zoom_by_pinch(&self) -> [EventListener; 2] {
        let last_spread = Rc::new(Cell::new(None));
        ["touchstart", "touchmove"].map(|name| {
            let last_spread = last_spread.clone();
            self.on(name, move |frame, event| {
                let fingers = two_fingers(event.unchecked_ref());
                let before = last_spread.replace(fingers.map(|(spread, _)| spread));
                if let Some(((spread, middle), before)) =
                    fingers.zip(before).filter(|_| name == "touchmove")
                {
                    event.prevent_default();
                    frame.zoom(spread / before, Some(middle));
                }
            })
        })
    }

    /// Scrolls `point` to the middle of the box, unless it is near the middle already.
    fn reveal(&self, point: Point) {
        let centred = |at: f64, scrolled: i32, room: f64| {
            let (at, scrolled) = (at * self.scale(), f64::from(scrolled));
            if (at - scrolled - room / 2.0).abs() < room * 0.3 {
                scrolled
            } else {
                at - room / 2.0
            }
        };
        let (wide, high) = self.room();
        let (left, top) = (self.window.scroll_left(), self.window.scroll_top());
        self.window
            .scroll_to_with_x_and_y(centred(point.x, left, wide), centred(point.y, top, high));
    }
}

#[component]
pub fn Viewport(props: &ViewportProps) -> Html {
    let node = use_node_ref();
    let size = (props.width, props.height);
    // The outer box, whose size does not change when a scroll bar appears.
    let outer = use_node_ref();
    let room = use_size(&outer);
    let opens_whole = props.opens_whole;
    let is_phone = room.is_some_and(|(width, _)| width < PHONE_WIDTH);
    let (follow, is_following) = (props.follow, is_phone && props.follow.is_some());
    use_effect_with(
        (node.clone(), size, props.home, room, is_following),
        move |(node, size, home, ..)| {
            let listeners = ScrollBox::of(node, *size).map(|frame| {
                frame.set_scale(0.0);
                frame.set_scale(match opens_whole {
                    true => frame.fitting_scale().min(LARGEST_OPENING_SCALE),
                    false => frame.opening_scale(is_phone, is_following),
                });
                frame.reveal(follow.unwrap_or(*home));
                (frame.zoom_by_wheel(), frame.zoom_by_pinch())
            });
            move || drop(listeners)
        },
    );
    use_effect_with((node.clone(), props.follow), move |(node, follow)| {
        if let Some((frame, point)) = ScrollBox::of(node, size).zip(*follow) {
            frame.reveal(point);
        }
    });

    let window = node.clone();
    let zoom = Callback::from(move |factor: f64| {
        if let Some(frame) = ScrollBox::of(&window, size) {
            frame.zoom(factor, None);
        }
    });
    let (key_zoom, on_key) = (zoom.clone(), props.on_key.clone());
    let onkeydown = move |event: KeyboardEvent| {
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "+" | "=" => key_zoom.emit(ZOOM_STEP),
            "-" => key_zoom.emit(1.0 / ZOOM_STEP),
            "0" => key_zoom.emit(0.0),
            key if on_key
                .as_ref()
                .is_some_and(|on_key| on_key.emit(key.into())) => {}
            _ => return,
        }
        event.prevent_default();
    };
    let window = node.clone();
    let drag = move |event: MouseEvent| {
        if let Some(window) = window.cast::<HtmlElement>()
            && event.buttons() == 1
        {
            window
                .scroll_by_with_x_and_y((-event.movement_x()).into(), (-event.movement_y()).into());
        }
    };
    html! {
        <div class="viewport" ref={outer}>
            <div class="viewport-window" ref={node} tabindex="0" role="application" data-testid="diagram-window" {onkeydown}
                aria-label={props.label}>
                <div class="viewport-sheet" onmousemove={drag}>{ props.children.clone() }</div>
            </div>
            <div class="viewport-zoom">
                <button aria-label="Zoom in" onclick={zoom.reform(|_| ZOOM_STEP)}>{ "+" }</button>
                <button aria-label="Zoom out" onclick={zoom.reform(|_| 1.0 / ZOOM_STEP)}>{ "−" }</button>
                <button onclick={zoom.reform(|_| 0.0)}>{ "Fit" }</button>
            </div>
        </div>
    }
}
