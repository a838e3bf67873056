//! The bar charts of the README.

use crate::measure::{Times, duration};

const LABEL_WIDTH: f64 = 230.0;
const BAR_WIDTH: f64 = 400.0;
const ROW_HEIGHT: usize = 20;

/// A label, a time, and whether it is ours.
type Bar = (String, f64, bool);

/// The file name and the picture of each chart.
pub fn all(times: &Times) -> [(&'static str, String); 2] {
    let hashes = |group: &str| {
        let ours = [("hash", ""), ("batched-hash", ", in a batch")];
        let ours =
            ours.map(|(what, suffix)| (format!("{group}{suffix}"), times.ours(what, group), true));
        let theirs =
            times.best_peer("hash", group).map(|(time, peer)| (peer.to_owned(), time, false));
        ours.into_iter().chain(theirs).collect::<Vec<Bar>>()
    };
    let steps = |group: &str| {
        let single = ["hash", "multiply", "multiply", "decode"]
            .iter()
            .map(|what| times.ours(what, group))
            .sum();
        let ours = [
            (group.to_owned(), single, true),
            (format!("{group}, in a batch"), times.ours("batched-step", group), true),
        ];
        let theirs = times
            .peers_step(group)
            .map(|time| ("the fastest peers, in single calls".to_owned(), time, false));
        ours.into_iter().chain(theirs).collect::<Vec<Bar>>()
    };
    let panels = |bars: &dyn Fn(&str) -> Vec<Bar>| {
        let quickest =
            ["quasi127", "hessian255", "ristretto255"].into_iter().flat_map(bars).collect();
        let others =
            ["p256-sswu", "secp256k1-sswu", "bls12-381-g1", "bls12-381-g2", "bn254-g1"].map(bars);
        [quickest].into_iter().chain(others).collect::<Vec<_>>()
    };
    [
        ("speed.svg", draw("One hash; each group of bars has its own scale", &panels(&hashes))),
        (
            "step.svg",
            draw(
                "One step: hash, multiply, to bytes, from bytes, multiply, to bytes",
                &panels(&steps),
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
