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

/// Any text as Rust comments, each line after `prefix`. Nothing in it can end one.
pub fn comment(prefix: &str, text: &str) -> String {
    // The compiler refuses the marks that change the direction of writing.
    let is_plain = |c: char| {
        !c.is_control() && !matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let text = text.replace(|c| !is_plain(c), " ");
    let mut lines = vec![prefix.to_owned()];
    for word in text.split_whitespace() {
        if lines.last().is_some_and(|line| {
            line.chars().count() + word.chars().count() >= 100 && line != prefix
        }) {
            lines.push(prefix.to_owned());
        }
        lines.last_mut().into_iter().for_each(|line| line.extend([" ", word]));
    }
    lines.join("\n") + "\n"
}
