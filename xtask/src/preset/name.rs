//! The name that a user gives to the type of a printed module.

use crate::{Failure, text::message::quote};

/// Rust's keywords, reserved ones included.
const KEYWORDS: &str = "_ Self abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual where \
    while yield";

/// It is no identifier, so it cannot be taken for a user's name.
const STAND_IN: &str = "0";

fn refuse(name: &str, fault: &str) -> Result<(), Failure> {
    Err(format!("the name {} {fault}; use one like Fq", quote(name)).into())
}

fn is_in_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// Refuses all but a plain ASCII identifier.
pub fn check_form(name: &str) -> Result<(), Failure> {
    if !name.starts_with(|c: char| !c.is_ascii_digit()) || !name.chars().all(is_in_word) {
        refuse(name, "is not a plain Rust identifier")
    } else if KEYWORDS.split_whitespace().any(|keyword| keyword == name) {
        refuse(name, "is a keyword or reserved, not a usable Rust identifier")
    } else if name.len() > 40 {
        refuse(name, "is longer than 40 characters")
    } else {
        Ok(())
    }
}

/// Refuses a name by which the module means something else. `print` writes it under any name.
pub fn check_unused(
    name: &str,
    print: impl FnOnce(&str) -> Result<String, Failure>,
) -> Result<(), Failure> {
    if looks_up(&tokens(&print(STAND_IN)?), name) {
        return refuse(name, "is an identifier that the module uses for something else");
    }
    Ok(())
}

/// The words, `::` and single marks of printed code, outside its comments and strings.
fn tokens(source: &str) -> Vec<&str> {
    let (mut tokens, mut rest) = (Vec::new(), source.trim_start());
    while let Some(first) = rest.chars().next() {
        let (length, is_code) = match first {
            '/' if rest.starts_with("//") => (rest.find('\n'), false),
            '"' => (rest[1..].find('"').map(|end| end + 2), false),
            ':' if rest.starts_with("::") => (Some(2), true),
            // A lifetime is one word.
            _ if first == '\'' || is_in_word(first) => {
                (rest[1..].find(|c| !is_in_word(c)).map(|end| end + 1), true)
            }
            _ => (Some(first.len_utf8()), true),
        };
        let (token, after) = rest.split_at(length.unwrap_or(rest.len()));
        tokens.extend(is_code.then_some(token));
        rest = after.trim_start();
    }
    tokens
}

/// Whether the compiler would search the module's own scope for `name`, and find the user's type.
fn looks_up(tokens: &[&str], name: &str) -> bool {
    let mut found = false;
    for index in (0..tokens.len()).filter(|&index| tokens[index] == name) {
        match (&tokens[..index], &tokens[index + 1..]) {
            // A function's own type parameter or static hides the user's type, which is harmless.
            ([.., "fn", _, "<"] | [.., "{", "static"], _) => return false,
            // Later parts of paths, methods, associated items and fields are searched elsewhere.
            ([.., "::" | "." | "fn" | "type"], _) | ([.., "<"], ["=", ..]) | (_, [":", ..]) => {}
            // So are the words of an attribute, but for the tool that begins a path.
            (before, after) if is_in_attribute(before) && after.first() != Some(&"::") => {}
            _ => found = true,
        }
    }
    found
}

fn is_in_attribute(before: &[&str]) -> bool {
    before.iter().rfind(|token| ["#", "]"].contains(token)) == Some(&"#")
}
