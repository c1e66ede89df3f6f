//! Local storage, which may be full or disabled. The keys carry the version of their format.

use web_sys::Storage;

fn storage() -> Option<Storage> {
    gloo_utils::window().local_storage().ok()?
}

fn versioned(key: &str) -> String {
    format!("revembed.v1.{key}")
}

pub fn load(key: &str) -> Option<String> {
    storage()?.get_item(&versioned(key)).ok()?
}

/// Says whether it worked.
pub fn save(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(&versioned(key), value).is_ok())
}

pub fn remove(key: &str) {
    _ = storage().map(|storage| storage.remove_item(&versioned(key)));
}
