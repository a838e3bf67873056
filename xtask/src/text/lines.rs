//! A list of identities, one a line, in the encodings that editors save.

use crate::Failure;
use std::io::{self, BufRead, Read};

/// The limit on a line in MiB. It is measured in UTF-8, as it is held and hashed, so that a list
/// passes or fails however it is saved.
const MAX_LINE_MIB: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Encoding {
    Utf8,
    Utf16 { big_endian: bool },
}

/// The lines that hold more than white space, each with its number and without its LF, CRLF or CR.
#[derive(Debug)]
pub struct Lines<R> {
    reader: io::Chain<io::Cursor<Vec<u8>>, R>,
    encoding: Encoding,
    number: u64,
    /// Whether the last line ended in a CR, to which an LF still belongs.
    after_cr: bool,
}

/// Adds to the line of this number, whose capacity never passes the limit.
fn extend(line: &mut Vec<u8>, bytes: &[u8], number: u64) -> Result<(), Failure> {
    let (length, limit) = (line.len() + bytes.len(), MAX_LINE_MIB << 20);
    if length > limit {
        let fault = format!("is over the limit of {MAX_LINE_MIB} MiB, measured in UTF-8");
        return Err(format!("line {number} {fault}").into());
    }
    if length > line.capacity() {
        // Growing may copy, so a long line asks for all its room at once. What it leaves is untouched.
        let is_long = length > 1 << 20;
        let mut reserve = |capacity: usize| line.try_reserve_exact(capacity - line.len()).is_ok();
        if !(is_long && reserve(limit) || reserve(length.next_power_of_two())) {
            return Err(format!("line {number} does not fit in the memory that is left").into());
        }
    }
    line.extend_from_slice(bytes);
    Ok(())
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
            reader: io::Cursor::new(start.split_off(mark)).chain(reader),
            encoding,
            number: 0,
            after_cr: false,
        })
    }

    fn refuse(&self, fault: &str) -> Failure {
        format!("line {} {fault}; save the file as UTF-8", self.number).into()
    }

    fn byte(&mut self) -> io::Result<Option<u8>> {
        let byte = self.reader.fill_buf()?.first().copied();
        self.reader.consume(byte.is_some().into());
        Ok(byte)
    }

    /// The next byte of UTF-8, or unit of UTF-16.
    fn unit(&mut self) -> Result<Option<u16>, Failure> {
        let Some(first) = self.byte()? else { return Ok(None) };
        let Encoding::Utf16 { big_endian } = self.encoding else { return Ok(Some(first.into())) };
        let Some(second) = self.byte()? else {
            return Err(
                self.refuse("ends inside a UTF-16 character: the file was probably cut short")
            );
        };
        Ok(Some(u16::from_be_bytes(if big_endian { [first, second] } else { [second, first] })))
    }

    /// The character that begins with this unit of UTF-16.
    fn character(&mut self, first: u16) -> Result<char, Failure> {
        let is_high_surrogate = (0xd800..0xdc00).contains(&first);
        let second = if is_high_surrogate { self.unit()? } else { None };
        let decoded = char::decode_utf16([first].into_iter().chain(second)).next();
        decoded.and_then(Result::ok).ok_or_else(|| {
            self.refuse("is not valid UTF-16: it has half of a surrogate pair, so the file is probably damaged")
        })
    }

    fn line(&mut self) -> Result<Option<String>, Failure> {
        self.number += 1;
        let mut line = Vec::new();
        loop {
            let (after_cr, buffer) = (std::mem::take(&mut self.after_cr), &mut [0; 4]);
            let bytes = match self.unit()? {
                None if line.is_empty() => return Ok(None),
                None => break,
                Some(0x0a) if after_cr => continue,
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
                Some(byte) if self.encoding == Encoding::Utf8 => &[byte as u8][..],
                Some(unit) => self.character(unit)?.encode_utf8(buffer).as_bytes(),
            };
            extend(&mut line, bytes, self.number)?;
            if self.encoding == Encoding::Utf8 {
                // The ordinary bytes that follow need not be read one by one.
                let ready = self.reader.fill_buf()?;
                let length =
                    ready.iter().take_while(|byte| !matches!(byte, 0 | 0x0a | 0x0d)).count();
                extend(&mut line, &ready[..length], self.number)?;
                self.reader.consume(length);
            }
        }
        String::from_utf8(line).map(Some).map_err(|_| {
            self.refuse(
                "is not valid UTF-8: probably a legacy encoding such as Latin-1 or Windows-1252",
            )
        })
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
