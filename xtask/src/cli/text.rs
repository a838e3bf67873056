//! Messages for the user.

use std::io::Write;

/// A user's text for a message: quoted, on one line, and cut if long.
pub fn quote(text: &str) -> String {
    let shown: String = text.chars().take(40).collect();
    format!("{shown:?}{}", if shown.len() < text.len() { "…" } else { "" })
}

/// One line on standard error. If that is closed, the results still count.
pub fn warn(message: &str) {
    let _ = writeln!(std::io::stderr(), "warning: {message}");
}
