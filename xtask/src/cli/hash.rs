//! `hash`: messages from the arguments or from a file, a batch at a time.

use super::arguments::Hash;
use super::curve::Parameters;
use super::field::{self, Task};
use super::output::{self, Output, Record, Value};

use super::{lines::Lines, text::quote, text::warn};
use crate::Failure;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use jacobian_encode::*;
use std::io::{self, BufReader, Read};
use std::{fs::File, path::Path};

/// A batch ends at this many messages or bytes, so that memory does not grow with the list.
const BATCH_MESSAGES: usize = 1024;
const BATCH_BYTES: usize = 1 << 20;

type HashBatch<'a> = &'a dyn Fn(&[Vec<u8>]) -> Result<Vec<Record>, Failure>;

pub fn run(arguments: &Hash, output: &mut Output<'_>) -> Result<(), Failure> {
    let tag = match (&arguments.dst, &arguments.dst_hex) {
        (Some(text), _) => text.as_encoded_bytes().to_vec(),
        (_, digits) => decode_hex("--dst-hex", digits.as_deref().unwrap_or_default().as_bytes())?,
    };
    let (dst, uniform) = (Dst::new(&tag)?, !arguments.nonuniform);
    let run = Run { arguments, dst: dst.clone(), output };
    match arguments.suite {
        Some(_) if arguments.options.are_given() => {
            Err("a suite fixes --expander, --security and --cofactor; use them with --curve".into())
        }
        Some(suite) => run.batches(&|messages| Ok((suite.hash)(messages, &dst, uniform))),
        None => field::with_field(arguments.field.as_deref().unwrap_or_default(), run),
    }
}

fn decode_hex(option: &str, digits: &[u8]) -> Result<Vec<u8>, String> {
    let fault = |_| {
        format!(
            "{} is not hex: {option} needs pairs of hex digits",
            quote(&String::from_utf8_lossy(digits))
        )
    };
    hex::decode(digits).map_err(fault)
}

struct Run<'a, 'b> {
    arguments: &'a Hash,
    dst: Dst,
    output: &'a mut Output<'b>,
}

impl Task for Run<'_, '_> {
    fn run<F: FiniteField>(self, field: F) -> Result<(), Failure> {
        let text = self.arguments.curve.as_deref().unwrap_or_default();
        let curve = &*Parameters::parse(&field, text)?.curve()?;
        let (expander, cofactor) =
            (self.arguments.options.expander()?, self.arguments.options.cofactor()?.to_bytes_be());
        let (dst, uniform) = (&self.dst.clone(), !self.arguments.nonuniform);
        if curve.genus() == 1 {
            let group =
                EllipticGroup::new(curve)?.with_expander(expander)?.with_cofactor(&cofactor)?;
            let hash = if uniform { EllipticGroup::hash } else { EllipticGroup::encode };
            return self
                .each(&|message| Ok(output::point(hash(&group, message, dst).coordinates())));
        }
        if !F::BINARY
            && let Ok(group) = Genus2Group::new(curve)
        {
            let group = group.with_expander(expander)?.with_cofactor(&cofactor)?;
            let hash = if uniform { Genus2Group::hash } else { Genus2Group::encode };
            return self.each(&|message| {
                Ok(output::divisor(&group.to_divisor(&hash(&group, message, dst))?.into()))
            });
        }
        let hasher =
            JacobianHasher::new(curve)?.with_expander(expander)?.with_cofactor(&cofactor)?;
        let hash =
            if uniform { JacobianHasher::hash_vartime } else { JacobianHasher::encode_vartime };
        self.each(&|message| Ok(output::divisor(&hash(&hasher, message, dst)?)))
    }
}

/// The lines of a file or of standard input, and a bar that follows them on a terminal.
fn open(path: &Path) -> io::Result<(Lines<impl io::BufRead>, ProgressBar)> {
    let (reader, size): (Box<dyn Read>, _) = if path == Path::new("-") {
        (Box::new(io::stdin()), None)
    } else {
        let file = File::open(path)?;
        let size = Some(file.metadata()?).filter(|data| data.is_file()).map(|data| data.len());
        (Box::new(file), size)
    };
    let (bar, template) = match size {
        Some(size) => (ProgressBar::new(size), "{wide_bar} {bytes}/{total_bytes}, {eta} left"),
        None => (ProgressBar::new_spinner(), "{spinner} {bytes} read"),
    };
    let style = ProgressStyle::with_template(template).map_err(io::Error::other)?;
    let bar = bar.with_style(style).with_finish(ProgressFinish::AndClear);
    Ok((Lines::new(BufReader::with_capacity(1 << 16, bar.wrap_read(reader)))?, bar))
}

impl Run<'_, '_> {
    fn each(self, hash: &dyn Fn(&[u8]) -> Result<Record, Failure>) -> Result<(), Failure> {
        self.batches(&|messages| messages.iter().map(|message| hash(message)).collect())
    }

    fn batches(self, hash: HashBatch<'_>) -> Result<(), Failure> {
        let hex = self.arguments.hex;
        let decode =
            |bytes: &[u8]| if hex { decode_hex("--hex", bytes) } else { Ok(bytes.to_vec()) };
        let Some(path) = &self.arguments.input else {
            let messages =
                self.arguments.messages.iter().map(|message| decode(message.as_encoded_bytes()));
            let messages: Vec<Vec<u8>> = messages.collect::<Result<_, _>>()?;
            return Ok(print(self.output, &messages, hash(&messages)?, hex)?);
        };
        let (mut lines, bar) =
            open(path).map_err(|error| format!("cannot read {path:?}: {error}"))?;
        let mut empty = true;
        loop {
            let (mut messages, mut size) = (Vec::new(), 0);
            let more = loop {
                if messages.len() == BATCH_MESSAGES || size >= BATCH_BYTES {
                    break Ok(true);
                }
                let Some(line) = lines.next() else { break Ok(false) };
                let decoded = line.and_then(|(number, text)| {
                    if !self.arguments.trim && text.trim() != text {
let fault = "begins or ends with white space, which is hashed too; --trim removes it";
bar.suspend(|| warn(&format!("line {number}: {} {fault}", quote(&text))));
}
decode(if self.arguments.trim { text.trim() } else { &text }.as_bytes())
                        .map_err(|fault| format!("line {number}: {fault}").into())
                });
                match decoded {
                    Ok(message) => size += messages.push_mut(message).len(),
                    Err(failure) => break Err(failure),
                }
            };
            let records = hash(&messages)?;
            bar.suspend(|| print(self.output, &messages, records, hex))?;
            empty &= messages.is_empty();
            if !more? {
                if empty {
                    warn(&format!("{path:?} holds no identity"));
                }
                return Ok(());
            }
        }
    }
}

/// Each result after the message that it belongs to.
fn print(
    output: &mut Output<'_>,
    messages: &[Vec<u8>],
    records: Vec<Record>,
    hex: bool,
) -> io::Result<()> {
    for (message, mut record) in messages.iter().zip(records) {
        let shown =
            if hex { hex::encode(message) } else { String::from_utf8_lossy(message).into_owned() };
        record.insert(0, ("message", Value::Text(shown)));
        output.line(&record)?;
    }
    output.sink.flush()
}
