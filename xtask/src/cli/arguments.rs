//! The grammar of the command line, and its help.

use super::{curve, gen_field, gen_suite, options::HashOptions, suites};
use crate::Failure;
use clap::{ArgGroup, Args, Parser, Subcommand, error::ErrorKind};
use std::{ffi::OsString, io::Write, path::PathBuf};

pub const FIELD_HELP: &str = "p127, p255, p384, b127, b283, a prime (also as 2^255-765), or gf2: and an \
                          irreducible polynomial as an integer (gf2:0x83)";

/// Hash to elliptic curves, hyperelliptic curves and their Jacobians.
#[derive(Parser)]
#[command(
    name = "xtask",
    version,
    after_help = format!("Suites, for --suite:{}

Curves, for --curve {}

Examples:
  cargo xtask hash --suite quasi127 --dst MYAPP-V01-CS01-USERS alice@example.com
  cargo xtask map --field p127 --curve genus2-type1:a=2,b=3 5 -1 0xff
  cargo xtask preimages --field 47 --curve weierstrass:a=8,b=36 13,9
  cargo xtask divisor --field p127 --curve de-moivre:d=7,a=2,b=3 1 2 3
  cargo xtask inspect --field 2^255-765 --curve hessian:d=5
  cargo xtask gen-field --name Fq --prime 2^130-5

Once installed, write curve-hash for cargo xtask. Numbers are decimal or 0x hex. Bad input exits
with status 2.", suites::help(), curve::help())
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object a line
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Hash messages to a suite's group, or to the group of any curve
    #[command(after_help = "Examples:
  cargo xtask hash --suite quasi127 --dst MYAPP-V01-CS01-USERS alice@example.com
  cargo xtask hash --field p255 --curve binomial:d=5,b=2 --dst MYAPP-V01-CS01-USERS --cofactor 2 bob")]
    Hash(Hash),
    #[command(flatten)]
    OnCurve(CurveCommand),
    /// Print the genus, equation, invariants and exceptional inputs of a curve or a suite
    #[command(group(ArgGroup::new("group").required(true).args(["suite", "field"])))]
    #[command(after_help = "Examples:
  cargo xtask inspect --field 2^255-765 --curve hessian:d=5
  cargo xtask inspect --suite bls12-381-g1")]
    Inspect {
        #[arg(long, conflicts_with = "curve", value_parser = suites::find, help = format!("One of these suites:{}", suites::help()))]
        suite: Option<&'static suites::Entry>,
        #[arg(long, requires = "curve", help = FIELD_HELP)]
        field: Option<String>,
        #[arg(long, requires = "field", help = curve::help())]
        curve: Option<String>,
    },
    /// Print the Rust module of a prime field
    #[command(
        after_help = "Example:\n  cargo xtask gen-field --name Fq --prime 2^130-5 > src/fq.rs"
    )]
    GenField(gen_field::Request),
    /// Print the Rust module of a suite on your own curve
    #[command(
        after_help = "Example:\n  cargo xtask gen-suite --name Toy --field 503 --curve binomial:d=5,b=1 --order 25301 --cofactor 10"
    )]
    GenSuite(gen_suite::Request),
    /// Find a prime of 768 bits over which y² = x⁵ + 1 suits pairings
    #[command(after_help = "Example:\n  cargo xtask pairing-curve --seed example")]
    PairingCurve {
        /// Any text; the same one gives the same prime
        #[arg(long)]
        seed: String,
    },
    /// Verify the order of each suite's group, and print test vectors
    #[command(after_help = "Example:\n  cargo xtask suites --json")]
    Suites,
    /// Rewrite the workspace's constant tables and addition chains
    #[command(after_help = "Example:\n  cargo xtask codegen --check")]
    Codegen {
        /// Write nothing, and fail if a table is stale
        #[arg(long)]
        check: bool,
    },
}

#[derive(Subcommand)]
pub enum CurveCommand {
    /// Map field elements to points
    #[command(
        after_help = "Example:\n  cargo xtask map --field p127 --curve genus2-type1:a=2,b=3 5 -1 0xff"
    )]
    Map {
        #[command(flatten)]
        on: OnCurve,
        /// The field elements
        #[arg(required = true, value_name = "T")]
        inputs: Vec<String>,
    },
    /// List the inputs that map to each point
    #[command(
        after_help = "Example:\n  cargo xtask preimages --field 47 --curve weierstrass:a=8,b=36 13,9"
    )]
    Preimages {
        #[command(flatten)]
        on: OnCurve,
        /// The points
        #[arg(required = true, value_name = "X,Y")]
        points: Vec<String>,
    },
    /// Add the points of all inputs into one reduced divisor
    #[command(after_help = "Examples:
  cargo xtask divisor --field p127 --curve de-moivre:d=7,a=2,b=3 1 2 3
  cargo xtask divisor --field 47 --curve binomial:d=5,b=2 --extension 1,0 3:4")]
    Divisor {
        #[command(flatten)]
        on: OnCurve,
        /// Map in the extension by this monic polynomial, from the constant up and without the
        /// leading 1; each input is then t0:t1:…
        #[arg(long, value_name = "C0,C1,…")]
        extension: Option<String>,
        /// The field elements
        #[arg(required = true, value_name = "T")]
        inputs: Vec<String>,
    },
}

#[derive(Args)]
pub struct OnCurve {
    #[arg(long, help = FIELD_HELP)]
    pub field: String,
    #[arg(long, help = curve::help())]
    pub curve: String,
}

#[derive(Args)]
#[command(group(ArgGroup::new("group").required(true).args(["suite", "field"])))]
#[command(group(ArgGroup::new("source").required(true).args(["messages", "input"])))]
#[command(group(ArgGroup::new("tag").required(true).args(["dst", "dst_hex"])))]
pub struct Hash {
    #[arg(long, conflicts_with = "curve", value_parser = suites::find, help = format!("One of these suites:{}", suites::help()))]
    pub suite: Option<&'static suites::Entry>,
    #[arg(long, requires = "curve", help = FIELD_HELP)]
    pub field: Option<String>,
    #[arg(long, requires = "field", help = curve::help())]
    pub curve: Option<String>,
    /// The domain separation tag
    #[arg(long, value_name = "TAG")]
    pub dst: Option<OsString>,
    /// The same, as hex bytes
    #[arg(long, value_name = "HEX")]
    pub dst_hex: Option<String>,
    #[command(flatten)]
    pub options: HashOptions,
    /// Use `encode`: half as many maps, and an output that is not uniform
    #[arg(long)]
    pub nonuniform: bool,
    /// Read each message as hex bytes
    #[arg(long)]
    pub hex: bool,
    /// Hash each line of a UTF-8 or UTF-16 file; - is standard input
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// Remove white space from both ends of each line
    #[arg(long, conflicts_with = "messages")]
    pub trim: bool,
    /// The messages; put -- before one that starts with a hyphen
    #[arg(value_name = "MESSAGE")]
    pub messages: Vec<OsString>,
}

/// The command and whether to print JSON; none if help was asked for and has been printed.
pub fn parse(
    arguments: impl IntoIterator<Item = OsString>,
    sink: &mut dyn Write,
) -> Result<Option<(Command, bool)>, Failure> {
    let mut arguments: Vec<OsString> = arguments.into_iter().collect();
    // `-0x5` and `-1,3` would pass for options. A true minus sign does not, and reads the same.
    if arguments.iter().find(|word| *word != "--json").is_some_and(|command| command != "hash") {
        for argument in &mut arguments {
            let digits = argument.to_str().and_then(|word| word.strip_prefix('-'));
            if let Some(digits) =
                digits.filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
            {
                *argument = format!("−{digits}").into();
            }
        }
    }
    let error = match Cli::try_parse_from(["xtask".into()].into_iter().chain(arguments)) {
        Ok(cli) => return Ok(Some((cli.command, cli.json))),
        Err(error) => error,
    };
    match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => {
            Ok(write!(sink, "{error}").map(|()| None)?)
        }
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            Err("no command was given; see --help".into())
        }
        _ => {
            let text = error.to_string();
            let lines = text
                .lines()
                .take_while(|line| !line.starts_with("Usage:") && !line.starts_with("For more"));
            let words = lines.flat_map(str::split_whitespace).skip(1).take(40);
            let words: Vec<String> = words.map(|word| word.chars().take(40).collect()).collect();
            Err(format!("{}; see --help", words.join(" ")).into())
        }
    }
}
