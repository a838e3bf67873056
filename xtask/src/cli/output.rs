//! Results, for people or as JSON.

use crate::preset::{field, models::Coordinates};
use jacobian_encode::{Divisor, FiniteField};
use std::io::{self, Write};

pub enum Value {
    /// Elements of F_p², or a polynomial of them.
    Pairs(Vec<Vec<String>>),
    Flag(bool),
    Count(usize),
    /// `0x` and digits, or other text that needs no quoting for people.
    Word(String),
    /// A user's text, always quoted so that blanks and invisible characters show.
    Text(String),
    /// A user's bytes, quoted as hex digits.
    Hex(Vec<u8>),
    List(Vec<String>),
    /// Coefficients from the constant up.
    Polynomial(Vec<String>),
}

/// One result.
pub type Record = Vec<(&'static str, Value)>;

/// A big-endian integer as `0x` and hex digits.
pub fn integer(bytes: &[u8]) -> String {
    let digits = hex::encode(bytes);
    ["0x", Some(digits.trim_start_matches('0')).filter(|digits| !digits.is_empty()).unwrap_or("0")]
        .concat()
}

fn parts<F: FiniteField>(element: &F) -> Vec<String> {
    field::parts(element).iter().map(|part| format!("{part:#x}")).collect()
}

/// An element; in F_p², the list of c₀ and c₁.
pub fn element<F: FiniteField>(element: &F) -> Value {
    if F::EXTENDS { Value::List(parts(element)) } else { Value::Word(parts(element).concat()) }
}

/// Elements of a prime or a binary field.
pub fn elements<F: FiniteField>(list: &[F]) -> Vec<String> {
    list.iter().flat_map(parts).collect()
}

pub fn coefficients<F: FiniteField>(list: &[F]) -> Value {
    if F::EXTENDS {
        Value::Pairs(list.iter().map(parts).collect())
    } else {
        Value::Polynomial(elements(list))
    }
}

pub fn point<F: FiniteField>(coordinates: impl Into<Option<(F, F)>>) -> Record {
    match coordinates.into() {
        Some((x, y)) => vec![("x", element(&x)), ("y", element(&y))],
        None => vec![("identity", Value::Flag(true))],
    }
}

pub fn coordinates<F: FiniteField>(coordinates: Coordinates<F>) -> Record {
    match coordinates {
        Coordinates::Point(xy) => point(xy),
        Coordinates::Divisor(class) => divisor(&class),
    }
}

pub fn divisor<F: FiniteField>(divisor: &Divisor<F>) -> Record {
    let polynomials = [("u", divisor.u()), ("v", divisor.v())];
    let polynomials = polynomials.map(|(key, list)| (key, Value::Polynomial(elements(list))));
    polynomials.into_iter().chain(divisor.n().map(|n| ("n", Value::Count(n)))).collect()
}

fn polynomial(coefficients: &[String]) -> String {
    let raised = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth((digit - b'0').into());
    let term = |(power, coefficient): (usize, &String)| {
        let exponent: String =
            power.to_string().bytes().filter(|_| power > 1).filter_map(raised).collect();
        match (coefficient.as_str(), power) {
            ("0x0", _) => None,
            (_, 0) => Some(coefficient.clone()),
            ("0x1", _) => Some(format!("x{exponent}")),
            _ => Some(format!("{coefficient}·x{exponent}")),
        }
    };
    let terms: Vec<String> = coefficients.iter().enumerate().rev().filter_map(term).collect();
    if terms.is_empty() { "0".into() } else { terms.join(" + ") }
}

/// A piece at a time, so that a long message is not held twice.
fn write_hex(sink: &mut dyn Write, bytes: &[u8]) -> io::Result<()> {
    sink.write_all(b"\"")?;
    bytes.chunks(1 << 12).try_for_each(|piece| sink.write_all(hex::encode(piece).as_bytes()))?;
    sink.write_all(b"\"")
}

fn write_json(sink: &mut dyn Write, value: &Value) -> io::Result<()> {
    Ok(match value {
        Value::Pairs(pairs) => serde_json::to_writer(sink, pairs),
        Value::Flag(flag) => serde_json::to_writer(sink, flag),
        Value::Count(count) => serde_json::to_writer(sink, count),
        Value::Word(text) | Value::Text(text) => serde_json::to_writer(sink, text),
        Value::Hex(bytes) => return write_hex(sink, bytes),
        Value::List(list) | Value::Polynomial(list) => serde_json::to_writer(sink, list),
    }?)
}

fn write_for_people(sink: &mut dyn Write, value: &Value) -> io::Result<()> {
    match value {
        Value::Pairs(pairs) => write!(sink, "{}", format!("{pairs:?}").replace('"', "")),
        Value::Flag(flag) => write!(sink, "{flag}"),
        Value::Count(count) => write!(sink, "{count}"),
        Value::Word(word) => write!(sink, "{word}"),
        Value::Text(text) => write!(sink, "{text:?}"),
        Value::Hex(bytes) => write_hex(sink, bytes),
        Value::List(list) => write!(sink, "[{}]", list.join(", ")),
        Value::Polynomial(list) => write!(sink, "{}", polynomial(list)),
    }
}

pub struct Output<'a> {
    pub sink: &'a mut dyn Write,
    pub json: bool,
}

impl Output<'_> {
    /// A result on one line.
    pub fn line(&mut self, record: &Record) -> io::Result<()> {
        self.write(record, ", ")
    }

    /// A Rust module: as it is, or as the key `source` of the record.
    pub fn module(&mut self, mut record: Record, source: String) -> io::Result<()> {
        if !self.json {
            return self.sink.write_all(source.as_bytes());
        }
        record.push(("source", Value::Text(source)));
        self.line(&record)
    }

    /// A long result: people get a line for each key.
    pub fn block(&mut self, record: &Record) -> io::Result<()> {
        self.write(record, "\n")
    }

    fn write(&mut self, record: &Record, separator: &str) -> io::Result<()> {
        let sink = &mut *self.sink;
        for (index, (key, value)) in record.iter().enumerate() {
            if self.json {
                write!(sink, "{}\"{key}\":", if index == 0 { '{' } else { ',' })?;
                write_json(sink, value)?;
            } else {
                write!(sink, "{}{key} = ", if index == 0 { "" } else { separator })?;
                write_for_people(sink, value)?;
            }
        }
        sink.write_all(if self.json { b"}\n" } else { b"\n" })
    }
}
