//! Bus time on the virtual clock: our redraws against the datasheets' floors, other HD44780 drivers
//! on the same simulated chip, and the glitch of a restore. `cargo bench -p vfd-tests`

use std::collections::BTreeSet;
use std::time::Duration;

use vfd_tests::floor::{FUTABA_GLYPHS_FLOOR, floor, redraw_time};
use vfd_tests::glyphs::glyphs_time;
use vfd_tests::{Call, SUPPLIES, backpacks, others, rig, rigs, sim};

fn micros(time: Duration) -> String {
    format!("{:.1}", time.as_secs_f64() * 1e6)
}

fn print_backpacks() {
    println!(
        "\n| 16x2 LCD on a backpack | kHz | Driver | µs | Floor, µs | Again, µs | Right text | Limits broken |"
    );
    println!("|---|---|---|---|---|---|---|---|");
    for board @ (kind, hertz) in backpacks::BOARDS {
        for (name, redraw) in backpacks::DRIVERS {
            let Some(outcome) = redraw(board) else {
                continue;
            };
            let [first, again] = outcome.redraws.map(micros);
            let floor = micros(backpacks::floor(board));
            let broken: BTreeSet<_> = outcome
                .violations
                .iter()
                .map(|limit| limit.symbol())
                .collect();
            println!(
                "| {kind:?} | {} | {name} | {first} | {floor} | {again} | {} | {broken:?} |",
                hertz / 1000,
                outcome.is_text_right
            );
        }
    }
}

fn main() {
    let rigs: Vec<_> = rigs().into_iter().filter(|rig| !rig.is_async).collect();

    println!("| Full redraw | Supply | µs | Floor, µs | Ratio |\n|---|---|---|---|---|");
    for (rig, floor) in rigs.iter().filter_map(|rig| Some((rig, floor(rig)?))) {
        let time = redraw_time(rig);
        let ratio = time.as_secs_f64() / floor.as_secs_f64();
        println!(
            "| {} | {:?} | {} | {} | {ratio:.3} |",
            rig.name,
            rig.supply,
            micros(time),
            micros(floor)
        );
    }
    let (time, floor) = (glyphs_time(&rig("futaba-cig spi")), FUTABA_GLYPHS_FLOOR);
    println!(
        "| futaba-cig spi, eight glyphs | V5 | {} | {} | {:.3} |",
        micros(time),
        micros(floor),
        time.div_duration_f64(floor)
    );

    print_backpacks();

    for part in [others::Part::Ht16528, others::Part::Hd44780] {
        println!("\n| 16x2 on {part:?}, M68 4-bit, 5 V | µs | Right text | Violations |");
        println!("|---|---|---|---|");
        for (name, redraw) in others::DRIVERS {
            let others::Outcome {
                redraw,
                is_text_right,
                violations,
            } = redraw(part);
            println!(
                "| {name} | {} | {is_text_right} | {violations} |",
                micros(redraw)
            );
        }
    }

    println!(
        "\n| Restore of a healthy display | Supply | µs | Looks different, µs |\n|---|---|---|---|"
    );
    for supply in SUPPLIES {
        let is_wanted = |name: &str| !name.contains("reads") && !name.contains(',');
        for rig in rigs
            .iter()
            .filter(|rig| rig.supply == supply && is_wanted(rig.name))
        {
            let mut bench = rig.ready();
            bench.show(&"8".repeat(80));
            sim!(bench.record_history());
            bench.run(&[Call::ScreenRestore]);
            let history = sim!(bench.history());
            let (start, healthy) = &history[0];
            let odd = history.windows(2).filter(|pair| pair[0].1 != *healthy);
            let glitch = odd.map(|pair| pair[1].0 - pair[0].0).sum();
            println!(
                "| {} | {supply:?} | {} | {} |",
                rig.name,
                micros(sim!(bench.elapsed()) - *start),
                micros(glitch)
            );
        }
    }
}
