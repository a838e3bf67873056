//! The bar charts of the README.

use crate::measure::{Times, duration};
use crate::tables::{BACKENDS, STANDARDS, fair_time, is_ours};

use field_core::internal::Instructions;

const LABEL_WIDTH: f64 = 230.0;
const BAR_WIDTH: f64 = 400.0;
const ROW_HEIGHT: usize = 20;

/// A label, a time, and whether it is ours.
type Bar = (String, f64, bool);

/// The file name and the picture of each chart.
pub fn all(default: &Times, native: &Times) -> [(&'static str, String); 3] {
    let bars = |what: &str, subjects: &[&str]| {
        let mut bars: Vec<Bar> = Vec::new();
        for &subject in subjects {
            let time = |group: &str| fair_time(default, native, group, subject);
            bars.extend(time(what).map(|time| (subject.to_owned(), time, is_ours(subject))));
            // A chart shows no backend that the library would leave off here.
            for backend in BACKENDS.into_iter().filter(|_| Instructions::Avx2.in_use()) {
                bars.extend(
                    time(&format!("{what}-{backend}"))
                        .map(|time| (format!("{subject}, {backend} batch"), time, true)),
                );
            }
        }
        bars.sort_by(|a, b| a.1.total_cmp(&b.1));
        bars
    };
    let quickest = [
        "quasi127",
        "hessian255",
        "ristretto255",
        "dalek ristretto255",
        "dalek ristretto255, batch",
        "crrl ristretto255",
        "crrl GLS254",
    ];
    let panels = STANDARDS.map(|(suite, peer)| bars("hash", &[suite, peer]));
    [
        ("speed.svg", draw("One hash to a group of about 256 bits", &[bars("hash", &quickest)])),
        ("standards.svg", draw("One hash to a standard curve, each on its own scale", &panels)),
        (
            "step.svg",
            draw(
                "One step: hash, multiply, to bytes, from bytes, multiply, to bytes",
                &[bars("step", &quickest)],
            ),
        ),
    ]
}

/// Each panel has a linear scale of its own.
fn draw(title: &str, panels: &[Vec<Bar>]) -> String {
    let mut y = ROW_HEIGHT + 6;
    let mut body = format!(
        "<text x=\"12\" y=\"{ROW_HEIGHT}\" font-weight=\"bold\">{title} (ours in blue)</text>\n"
    );
    for bars in panels {
        let longest = bars.iter().map(|bar| bar.1).fold(0.0, f64::max);
        for (label, time, ours) in bars {
            let colour = if *ours { "#1f6feb" } else { "#9aa4af" };
            y += ROW_HEIGHT;
            let (width, time) = (BAR_WIDTH * time / longest, duration(*time));
            body += &format!(
                "<text x=\"{}\" y=\"{y}\" text-anchor=\"end\">{label}</text>\
                 <rect x=\"{LABEL_WIDTH}\" y=\"{}\" width=\"{width:.1}\" height=\"16\" fill=\"{colour}\"/>\
                 <text x=\"{:.1}\" y=\"{y}\">{time}</text>\n",
                LABEL_WIDTH - 8.0,
                y - 13,
                LABEL_WIDTH + width + 6.0,
            );
        }
        y += ROW_HEIGHT / 2;
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"710\" height=\"{y}\" font-family=\"sans-serif\" font-size=\"13\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{body}</svg>\n"
    )
}
