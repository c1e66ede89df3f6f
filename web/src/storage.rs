//! The browser's storage, which may be full or disabled. The keys carry the version of their format.

#[derive(Clone, Copy)]
pub enum Storage {
    /// All tabs share it, and it outlasts them.
    Local,
    /// It belongs to one tab, and outlasts a reload.
    Session,
}

fn versioned(key: &str) -> String {
    format!("revembed.v1.{key}")
}

impl Storage {
    fn open(self) -> Option<web_sys::Storage> {
        match self {
            Self::Local => gloo_utils::window().local_storage().ok()?,
            Self::Session => gloo_utils::window().session_storage().ok()?,
        }
    }

    pub fn load(self, key: &str) -> Option<String> {
        self.open()?.get_item(&versioned(key)).ok()?
    }

    /// Says whether it worked.
    pub fn save(self, key: &str, value: &str) -> bool {
        self.open()
            .is_some_and(|it| it.set_item(&versioned(key), value).is_ok())
    }

    pub fn remove(self, key: &str) {
        _ = self.open().map(|it| it.remove_item(&versioned(key)));
    }
}
