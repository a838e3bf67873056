//! The order of a curve's whole group, by PARI's `gp`. Only numbers that were parsed here reach it.

use super::field;
use crate::Failure;
use jacobian_encode::internal::Shape;
use jacobian_encode::{Encoding, Equation, FiniteField};
use num_bigint::BigUint;
use std::io::{self, Write};
use std::process::{Command, Stdio};
use std::{sync::mpsc, thread, time::Duration};

/// Kedlaya's algorithm takes a time that grows like p·g⁴, which this bounds.
const KEDLAYA_LIMIT: u64 = 1 << 24;
const PROGRESS_SECONDS: u64 = 5;

/// A curve y² + hy = f whose group has the same order.
pub fn equation<F: FiniteField>(curve: &dyn Encoding<Field = F>) -> Equation<F> {
    let (zero, one) = (curve.coefficient(0).zero_like(), curve.coefficient(0).one_like());
    let f = match curve.shape() {
        Shape::Hessian(d) => {
            let (cube, eight) = (d.cubed(), d.constant(8));
            vec![
                (cube.squared() - cube.times(20) - eight).times(54),
                -(d * (cube + eight)).times(27),
                zero,
                one,
            ]
        }
        Shape::Edwards(a, d) => vec![zero, (a - d).squared(), (a + d).doubled(), one],
        Shape::Polynomial(..) => Vec::new(),
    };
    curve.equation().unwrap_or(Equation { f, h: Vec::new() })
}

/// The script that prints the order. In it, g generates the field.
fn script<F: FiniteField>(curve: &dyn Encoding<Field = F>) -> Result<String, Failure> {
    let (Equation { f, h }, genus) = (equation(curve), curve.genus() as u64);
    let (zero, q) = (f[0].zero_like(), field::order(&f[0]));
    let generator = match q.sqrt() {
        _ if F::BINARY => {
            format!("ffgen(Mod(1, 2) * Pol(binary({}), 't))", field::binary_modulus(&zero))
        }
        p if F::EXTENDS => format!("ffgen(Mod(1, {p}) * ('t^2 - {}))", field::i_squared(&zero)),
        _ => format!("Mod(0, {q})"),
    };
    let element = |value: &F| match &field::parts(value)[..] {
        [c0, c1] => format!("{c0} + {c1} * g"),
        _ if F::BINARY => format!("subst(Pol(binary({})), 'x, g) + 0 * g", field::integer(value)),
        _ => format!("{} + g", field::integer(value)),
    };
    let list =
        |values: &[F]| format!("[{}]", values.iter().map(element).collect::<Vec<_>>().join(", "));
    let order = if genus == 1 {
        // Scaling x and y by f₃ makes f monic.
        let a1 = h.get(1).copied().unwrap_or(zero);
        format!("ellcard(ellinit({}))", list(&[a1, f[2], zero, f[1] * f[3], f[0] * f[3].squared()]))
    } else if F::BINARY {
        return Err("PARI cannot count points above genus 1 over a binary field".into());
    } else if q * genus.pow(4) <= KEDLAYA_LIMIT.into() {
        format!("subst(hyperellcharpoly(Polrev({})), 'x, 1)", list(&f))
    } else {
        let most = KEDLAYA_LIMIT / genus.pow(4);
        return Err(format!("the field is too large to count in genus {genus}: PARI's time grows with p, so the limit is p ≤ {most}; take a published curve from `presets`").into());
    };
    Ok(format!("g = {generator};\nprint({order});\n"))
}

/// The number of elements in the whole group.
pub fn order<F: FiniteField>(curve: &dyn Encoding<Field = F>) -> Result<BigUint, Failure> {
    run(&script(curve)?)
}

fn run(script: &str) -> Result<BigUint, Failure> {
    // `-f` leaves out the user's own settings.
    let mut gp = Command::new("gp")
        .args(["-q", "-f", "-D", "parisizemax=8000000000", "-D", "debugmem=0"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .map_err(|error| format!("cannot run gp: {error}; counting needs PARI/GP (on Debian, install pari-gp and pari-seadata)"))?;
    // If gp ends early, its own message says more than the broken pipe.
    let _ = gp.stdin.take().map(|mut input| input.write_all(script.as_bytes()));

    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(gp.wait_with_output()));
    let mut seconds = 0;
    let output = loop {
        match receiver.recv_timeout(Duration::from_secs(PROGRESS_SECONDS)) {
            Err(mpsc::RecvTimeoutError::Timeout) => seconds += PROGRESS_SECONDS,
            result => break result??,
        }
        let _ = writeln!(io::stderr(), "still counting, after {seconds} s");
    };
    let order = String::from_utf8_lossy(&output.stdout).trim().parse().ok();
    order.filter(|order| output.status.success() && *order != BigUint::ZERO).ok_or_else(|| {
        let message = String::from_utf8_lossy(&output.stderr);
        let cause =
            message.lines().rfind(|line| line.contains("***")).unwrap_or("it printed no order");
        format!("gp could not count the points: {:.120}", cause.trim_matches([' ', '*'])).into()
    })
}
