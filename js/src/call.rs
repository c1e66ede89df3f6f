//! Between JavaScript's values and those of a call: its source, its options, its record and its failure.

use js_sys::Object;
use revembed::{Budget, Error};
use revembed_records::{Call, ErrorDetails, Source, bad_options};
use serde::{Serialize, de::DeserializeOwned};
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

/// An error of the core, thrown as a `RevembedError`.
pub struct Thrown(Error);

impl From<Error> for Thrown {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl From<Thrown> for JsValue {
    fn from(Thrown(error): Thrown) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        thrown.set_name("RevembedError");
        Object::assign(&thrown, plain(&ErrorDetails::from(error)).unchecked_ref()).into()
    }
}

pub fn plain(value: &impl Serialize) -> JsValue {
    let serializer = Serializer::new().serialize_maps_as_objects(true);
    value
        .serialize(&serializer)
        .expect_throw("results are plain data")
}

pub fn bytes_of(source: &JsValue) -> Result<Vec<u8>, Error> {
    let text = source.as_string().map(String::into_bytes);
    let bytes = text.or_else(|| source.dyn_ref().map(js_sys::Uint8Array::to_vec));
    bytes.ok_or_else(|| Error::Invalid("the source must be a string or a Uint8Array".into()))
}

/// Those among `options` that `T` declares.
pub fn options_of<T: DeserializeOwned>(options: &Option<Object>) -> Result<T, Error> {
    serde_wasm_bindgen::from_value(options.clone().unwrap_or_default().into()).map_err(bad_options)
}

pub fn start(source: JsValue, options: &Option<Object>) -> Result<Call, Error> {
    let (options, source) = (options_of(options)?, Source::Text(bytes_of(&source)?));
    Call::new(source, &options, Budget::default())
}
