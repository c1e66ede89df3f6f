//! The core for JavaScript: source text and options in, plain objects out.
//! `types.d.ts` has their TypeScript types, which `tests/types` generates.

mod call;
mod circuit;
mod counting;
mod embedding;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");
