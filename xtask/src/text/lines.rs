//! A list of identities, one a line, in the encodings that editors save.

use crate::Failure;
use std::io::{self, BufRead, Read};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Encoding {
    Utf8,
    Utf16 { big_endian: bool },
}

/// The lines that hold more than white space, each with its number and without its LF, CRLF or CR.
#[derive(Debug)]
pub struct Lines<R> {
    bytes: io::Bytes<io::Chain<io::Cursor<Vec<u8>>, R>>,
    encoding: Encoding,
    number: u64,
    /// Whether the last line ended in a CR, to which an LF still belongs.
    after_cr: bool,
}

impl<R: BufRead> Lines<R> {
    /// Reads the byte-order mark, if there is one.
    pub fn new(mut reader: R) -> io::Result<Self> {
        let mut start = Vec::new();
        reader.by_ref().take(3).read_to_end(&mut start)?;
        let (encoding, mark) = match start[..] {
            [0xef, 0xbb, 0xbf] => (Encoding::Utf8, 3),
            [0xff, 0xfe, ..] => (Encoding::Utf16 { big_endian: false }, 2),
            [0xfe, 0xff, ..] => (Encoding::Utf16 { big_endian: true }, 2),
            _ => (Encoding::Utf8, 0),
        };
        Ok(Self {
            bytes: io::Cursor::new(start.split_off(mark)).chain(reader).bytes(),
            encoding,
            number: 0,
            after_cr: false,
        })
    }

    fn refuse(&self, fault: &str) -> Failure {
        format!("line {} {fault}; save the file as UTF-8", self.number).into()
    }

    /// The next byte of UTF-8, or unit of UTF-16.
    fn unit(&mut self) -> Result<Option<u16>, Failure> {
        let Some(first) = self.bytes.next().transpose()? else { return Ok(None) };
        let Encoding::Utf16 { big_endian } = self.encoding else { return Ok(Some(first.into())) };
        let Some(second) = self.bytes.next().transpose()? else {
            return Err(
                self.refuse("ends inside a UTF-16 character: the file was probably cut short")
            );
        };
        Ok(Some(u16::from_be_bytes(if big_endian { [first, second] } else { [second, first] })))
    }

    fn line(&mut self) -> Result<Option<String>, Failure> {
        self.number += 1;
        let mut units = Vec::with_capacity(64);
        loop {
            let after_cr = std::mem::take(&mut self.after_cr);
            match self.unit()? {
                None if units.is_empty() => return Ok(None),
                None => break,
                Some(0x0a) if after_cr => {}
                Some(end @ (0x0a | 0x0d)) => {
                    self.after_cr = end == 0x0d;
                    break;
                }
                Some(0) if self.encoding == Encoding::Utf8 => {
                    return Err(self.refuse(
                        "has a NUL: probably UTF-16 without a byte-order mark, or not text",
                    ));
                }
                Some(0) => return Err(self.refuse("has a NUL: probably UTF-32, or not text")),
                Some(unit) => units.push(unit),
            }
        }
        let text = match self.encoding {
            Encoding::Utf8 => String::from_utf8(units.iter().map(|&unit| unit as u8).collect())
                .map_err(|_| "is not valid UTF-8: probably a legacy encoding such as Latin-1 or Windows-1252"),
            Encoding::Utf16 { .. } => String::from_utf16(&units)
                .map_err(|_| "is not valid UTF-16: it has half of a surrogate pair, so the file is probably damaged"),
        };
        text.map(Some).map_err(|fault| self.refuse(fault))
    }
}

impl<R: BufRead> Iterator for Lines<R> {
    type Item = Result<(u64, String), Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            match self.line().transpose()? {
                Ok(text) if text.trim().is_empty() => {}
                line => return Some(line.map(|text| (self.number, text))),
            }
        }
    }
}
