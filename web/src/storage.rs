//! The browser's storage, which may be full or disabled. The keys carry the version of their format.

use web_sys::Storage;

/// Local storage, which all tabs share and which outlasts them.
fn local() -> Option<Storage> {
    gloo_utils::window().local_storage().ok()?
}

/// Session storage, which belongs to one tab and outlasts a reload.
fn session() -> Option<Storage> {
    gloo_utils::window().session_storage().ok()?
}

fn versioned(key: &str) -> String {
    format!("revembed.v1.{key}")
}

pub fn load(key: &str) -> Option<String> {
    local()?.get_item(&versioned(key)).ok()?
}

/// Says whether it worked.
pub fn save(key: &str, value: &str) -> bool {
    local().is_some_and(|storage| storage.set_item(&versioned(key), value).is_ok())
}

pub fn remove(key: &str) {
    _ = local().map(|storage| storage.remove_item(&versioned(key)));
}

pub fn load_for_tab(key: &str) -> Option<String> {
    session()?.get_item(&versioned(key)).ok()?
}

/// Says whether it worked.
pub fn save_for_tab(key: &str, value: &str) -> bool {
    session().is_some_and(|storage| storage.set_item(&versioned(key), value).is_ok())
}

pub fn remove_for_tab(key: &str) {
    _ = session().map(|storage| storage.remove_item(&versioned(key)));
}
