//! Recordings as people save them.

use std::fmt::Write;
use std::io::Read;
use std::time::Duration;

use vfd_sim::{Chip, Ht16523Chip, Ht16528Chip, Interface, Pin, Replay, ReplayError, Sim};

use crate::host::{self, Host16528, symbols};

type Lcd = Sim<Ht16528Chip>;

fn replay_with(
    vcd: &[u8],
    choose: impl Fn(Replay<&[u8]>) -> Replay<&[u8]>,
) -> Result<Lcd, ReplayError> {
    let replay = choose(Replay::new(vcd)?);
    let sim = Sim::new(Ht16528Chip::new(replay.interface()?, 16, 2));
    replay.run(&sim)?;
    Ok(sim)
}

fn replay(vcd: &str) -> Lcd {
    replay_with(vcd.as_bytes(), |replay| replay).unwrap()
}

fn refusal(vcd: impl AsRef<[u8]>) -> String {
    replay_with(vcd.as_ref(), |replay| replay)
        .unwrap_err()
        .to_string()
}

#[track_caller]
fn assert_says_hi(sim: &Lcd) {
    sim.glass().assert_text("Hi");
    sim.assert_no_violations();
}

/// Display on and "Hi" on the M68 bus, in steps of 10 units, with the data bus as a vector.
fn hi() -> String {
    let mut vcd = String::from(
        "$timescale 1 us $end\n$scope module top $end\n$var wire 1 r RS $end\n$var wire 1 e E $end\n\
         $var wire 8 # DB [7:0] $end\n$upscope $end\n$enddefinitions $end\n#0\n0e\n",
    );
    for (step, (rs, byte)) in [(0, 0x0C), (1, b'H'), (1, b'i')].into_iter().enumerate() {
        writeln!(
            vcd,
            "#{step}10\n{rs}r\nb{byte:b} #\n#{step}20\n1e\n#{step}30\n0e"
        )
        .unwrap();
    }
    vcd
}

/// Frames on ST, SCK and SI, with 5 µs between edges. `|` toggles ST, and a digit is one bit.
fn serial(start: &str, bits: &str) -> String {
    let mut vcd = format!(
        "$timescale 1us $end $var wire 1 s ST $end $var wire 1 k SCK $end $var wire 1 d SI $end $enddefinitions $end #0 {start} "
    );
    let mut selected = start.contains("0s");
    for (step, symbol) in bits.chars().enumerate() {
        let time = 20 * (step + 1);
        match symbol {
            '|' => write!(vcd, "#{time} {}s ", u8::from(selected)).map(|()| selected = !selected),
            ' ' => Ok(()),
            _ if start.contains("1k") => write!(vcd, "#{time} 0k {symbol}d #{} 1k ", time + 5),
            _ => write!(vcd, "#{time} {symbol}d #{} 1k #{} 0k ", time + 5, time + 10),
        }
        .unwrap();
    }
    vcd
}

const SERIAL_HI: &str = "|11111000 00001100| |11111010 01001000| |11111010 01101001|";

fn round_trip<C: Chip>(sim: &Sim<C>, fresh: C) -> Sim<C> {
    let mut vcd = Vec::new();
    sim.trace().write_vcd(&mut vcd).unwrap();
    let again = Sim::new(fresh);
    assert_eq!(
        Replay::new(&vcd[..]).unwrap().run(&again).unwrap().notes(),
        [""; 0]
    );
    again
}

#[test]
fn our_traces_replay_to_the_same_state_reads_included() {
    for interface in [Interface::M68, Interface::I80, Interface::Serial] {
        let sim = host::ht16528(interface);
        let host = Host16528 {
            sim: &sim,
            interface,
        };
        host.data(b"H");
        host.read(0);
        host.data(b"i");
        host.read(1);
        host.read(1);
        let again = round_trip(&sim, Ht16528Chip::new(interface, 16, 2));
        assert_says_hi(&again);
        assert_eq!(
            (again.chip().address(), again.elapsed()),
            (sim.chip().address(), sim.elapsed())
        );
    }
}

#[test]
fn our_traces_keep_even_the_violations_that_take_no_time() {
    let sim = host::ht16523();
    host::run(&sim, "CS=0 l:87 _ CS=1 CS=0");
    let again = round_trip(&sim, Ht16523Chip::new(16));
    assert_eq!(again.violations(), sim.violations());
    assert_eq!(symbols(&again), ["TSTART", "TCSH"]);
}

#[test]
fn encodings_and_line_ends_do_not_matter() {
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{}", hi())
            .encode_utf16()
            .flat_map(bytes)
            .collect()
    };
    let files: [Vec<u8>; 9] = [
        hi().replace('\n', "\r\n").into(),
        hi().replace('\n', "\r").into(),
        hi().replace('\n', " ").trim().into(),
        format!("\u{FEFF}{}", hi()).into(),
        format!("META samplerate: 1000000\n{}", hi()).into(),
        [b"$comment Gr\xF6\xDFe \xA0 $var $end ", hi().as_bytes()].concat(),
        utf16("\u{FEFF}", u16::to_le_bytes),
        utf16("\u{FEFF}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
    ];
    files
        .iter()
        .for_each(|file| assert_says_hi(&replay_with(file, |replay| replay).unwrap()));
}

#[test]
fn dialects_give_the_same_result() {
    for (from, to) in [
        ("1 us", "\n\t100ns\n"),
        ("1 us", "1 S"),
        (" RS ", " lcd_rs "),
        (" E ", " Enable "),
        (" E ", " D2 (EN) "),
        ("DB [7:0]", "data[7:0]"),
        ("DB [7:0]", "LCD_D"),
        (
            "$upscope",
            "$scope module in $end $var reg 1 e e $end $var real 1 q rs $end $upscope $end $upscope",
        ),
        (
            "#0\n0e",
            "#0 $dumpvars xe Zr bx # r1.5 q $end $comment 1e #7 $end #1 Le",
        ),
        ("#0\n", "#-50\n"),
        ("\n1e", "\nb1 e"),
        ("#230\n0e\n", "#230\n0e\n#24"),
    ] {
        assert!(hi().contains(from));
        assert_says_hi(&replay(&hi().replace(from, to)));
    }
    for names in [
        ["STB", "CLK", "MOSI"],
        ["/CS", "sclk", "Din"],
        ["spi_cs_n", "spi_sck", "spi_mosi"],
        ["nSS", "Clock", "DATA"],
    ] {
        let vcd = serial("1s 1k", SERIAL_HI)
            .replace(" SCK", " ?")
            .replace("ST", names[0])
            .replace("SI ", &format!("{} ", names[2]));
        assert_says_hi(&replay(&vcd.replace('?', names[1])));
    }
}

#[test]
fn vectors_may_ascend_or_be_four_bits_wide() {
    let header = |bus| {
        format!(
            "$timescale 1us $end $var wire 1 r RS $end $var wire 1 e E $end $var wire {bus} $end $enddefinitions $end"
        )
    };
    for (bus, value, address) in [
        ("8 d DB[0:7]", "10100001", 0x05),
        ("4 d D[7:4]", "1001", 0x1F),
        ("4 d data[3:0]", "1100", 0x4F),
    ] {
        let sim = replay(&format!("{} #0 0r 0e b{value} d #5 1e #10 0e", header(bus)));
        assert_eq!(sim.chip().address(), address, "{bus}");
    }
}

#[test]
fn a_fine_timescale_shows_a_host_that_is_too_fast() {
    let sim = replay(&hi().replace("1 us", "100 ps").replace("0\n", "00\n"));
    assert_eq!(
        sim.violations()[0].measured(),
        Some(Duration::from_nanos(10))
    );
    assert_eq!(symbols(&sim)[0], "PWEH");
}

#[test]
fn edges_in_one_sample_are_taken_in_the_sensible_order_and_not_blamed() {
    let body =
        "#0 0e 0r b1100 # #1 1e #2 b1001000 # 1r 0e #3 1e #4 0e #5 1e 1r b1101001 # #6 0r 0e";
    let header = hi().split("#0").next().unwrap().to_owned();
    assert_says_hi(&replay(&format!("{header}{body}")));

    // The same samples as Saleae writes them, in nanoseconds.
    let in_ns: String = body
        .split(' ')
        .map(|word| {
            format!(
                "{word}{} ",
                if word.len() == 2 && word.starts_with('#') {
                    "000"
                } else {
                    ""
                }
            )
        })
        .collect();
    let vcd = format!("{}{in_ns}", header.replace("1 us", "1 ns"));
    assert_says_hi(&replay(&vcd));
    let report = Replay::new(vcd.as_bytes())
        .unwrap()
        .run(&host::ht16528(Interface::M68))
        .unwrap();
    assert!(
        report.notes()[0].ends_with("were kept: tAH, tDH"),
        "{report:?}"
    );

    // A recording that is known to be fine does show them.
    let sigrok = format!("$comment Acquisition with 8/8 channels at 100 MHz $end {vcd}");
    assert_eq!(symbols(&replay(&sigrok)), ["tAH", "tDH"]);
    assert_eq!(symbols(&replay(&format!("{vcd} #6005 1r"))), ["tAH", "tDH"]);
    let told = replay_with(vcd.as_bytes(), |replay| {
        replay.with_sample_period(Duration::from_nanos(20))
    });
    assert_eq!(symbols(&told.unwrap()), ["tAH"]);
}

#[test]
fn a_limit_is_reported_only_if_broken_by_a_whole_sample() {
    // E is high for one sample, against 450 ns.
    for (rate, high, expected) in [("4 MHz", 250, &[][..]), ("5 MHz", 200, &["PWEH"])] {
        let vcd = hi()
            .replace("1 us", "1 ns")
            .split("#010")
            .next()
            .unwrap()
            .to_owned();
        let vcd = format!(
            "$comment Acquisition with 8/8 channels at {rate} $end {vcd} b1 # #1000 1e #{} 0e",
            1000 + high
        );
        assert_eq!(symbols(&replay(&vcd)), expected);
    }
}

#[test]
fn a_recording_may_begin_in_the_middle_of_things() {
    assert_says_hi(&replay(
        &hi().replace("#0\n0e", "#0 1e 1r b11111111 # #2 0r #4 0e"),
    ));
    assert_says_hi(&replay(&hi().replace("#0\n0e", "").replace("#020\n", "")));
    let unknown_then_floating = "#0 xe xr bx # #1 1e 1r b11111111 # #2 0r #4 0e";
    assert_says_hi(&replay(&hi().replace("#0\n0e", unknown_then_floating)));
    assert_says_hi(&replay(&serial("1s 0k", SERIAL_HI)));
    assert_says_hi(&replay(&serial("0s 1k", &SERIAL_HI[1..])));
    assert_says_hi(&replay(&serial(
        "0s 1k",
        &format!("010 01000001| {SERIAL_HI}"),
    )));

    // The tail of a frame would read as a duty command.
    let vcd = serial("0s 1k", "11100001 010 |").replace("ST", "CS");
    let sim = Sim::new(Ht16523Chip::new(16));
    let report = Replay::new(vcd.as_bytes()).unwrap().run(&sim).unwrap();
    assert_eq!((sim.chip().duty(), symbols(&sim)), (8, vec!["channels"]));
    assert!(report.notes()[0].contains("begins inside a frame"));
}

#[test]
fn an_unknown_level_is_reported_only_where_it_is_latched() {
    assert_says_hi(&replay(&hi().replace("0e\n#", "0e bx # xr\n#")));
    assert_eq!(symbols(&replay(&hi().replace("b1101001", "bx1001"))), ["x"]);
}

#[test]
fn missing_and_ambiguous_pins_are_named_and_can_be_chosen() {
    let renamed = hi().replace(" E ", " Channel 3 ");
    assert_eq!(
        refusal(&renamed),
        "no signal for pin E\nsignals found: top.RS, top.Channel 3, top.DB[7:0]\nname the right one with --pin E=SIGNAL"
    );
    assert_says_hi(
        &replay_with(renamed.as_bytes(), |replay| {
            replay.with_pin(Pin::E, "channel 3")
        })
        .unwrap(),
    );

    let twice = hi().replace(
        "$upscope",
        "$scope module other $end $var wire 1 f E $end $upscope $end $upscope",
    );
    assert!(refusal(&twice).starts_with("pin E is ambiguous: it could be top.E or top.other.E\n"));
    assert_says_hi(
        &replay_with(twice.as_bytes(), |replay| replay.with_pin(Pin::E, "top.E")).unwrap(),
    );
    assert_says_hi(&replay(
        &twice.replace("\n0e", "\n0e 0f").replace("\n1e", "\n1f 1e"),
    ));

    let reset = hi()
        .replace("$upscope", "$var wire 1 t rst $end $upscope")
        .replace("#0\n", "#0 0t ");
    assert_eq!(symbols(&replay(&reset)), ["RESET"]);
    assert_says_hi(
        &replay_with(reset.as_bytes(), |replay| replay.without_pin(Pin::Reset)).unwrap(),
    );

    let port = hi()
        .replace("wire 1 e E", "wire 2 e ctl [1:0]")
        .replace("0e", "b01 e")
        .replace("1e", "b10 e");
    assert_says_hi(
        &replay_with(port.as_bytes(), |replay| replay.with_pin(Pin::E, "ctl[1]")).unwrap(),
    );
}

#[test]
fn files_that_are_no_vcd_are_refused_with_the_reason() {
    for (file, message) in [
        (String::new(), "not a VCD file: it is empty"),
        (
            "RS E\n1 0\n".into(),
            "not a VCD file: it does not begin with",
        ),
        (hi()[..60].into(), "not a whole VCD file"),
        (
            hi().replace("$timescale 1 us $end", ""),
            "the file has no $timescale",
        ),
        (
            hi().replace("1 us", "1 year"),
            "line 1, at `$end`: expected a $timescale",
        ),
        (
            hi().replace("wire 8", "wire many"),
            "line 5, at `$end`: expected `$var",
        ),
        (
            hi().replace("#120", "#5"),
            "line 20, at `#5`: time runs backwards",
        ),
        (
            hi().replace('\n', "\r\n").replace("#120", "#1e9"),
            "line 20, at `#1e9`: a timestamp is",
        ),
        (
            hi().replace("#230", &format!("#{}", u64::MAX)),
            "line 29, at `#18446744073709551615`: the time is too",
        ),
        (
            hi().replace("#120", "?!"),
            "line 20, at `?!`: expected a timestamp or a value",
        ),
        (hi().repeat(2), "line 33, at `$var`: a second header"),
    ] {
        assert!(refusal(&file).starts_with(message), "{}", refusal(&file));
    }
    assert!(Replay::new(std::io::repeat(b'x').take(1 << 20)).is_err());
}

#[test]
fn damaged_files_never_panic() {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut accepted = 0;
    for round in 0..3000 {
        let mut file = if round % 2 == 0 {
            hi()
        } else {
            serial("0s 1k", SERIAL_HI)
        }
        .into_bytes();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..file.len());
            let long = "99999999999999999";
            let pieces = [
                "",
                " ",
                "#",
                "$end",
                "-",
                "[",
                "]",
                ":",
                "0",
                "b",
                "x",
                "é",
                long,
                "2147483647",
            ];
            file.splice(
                at..file.len().min(at + rng.usize(..3)),
                rng.choice(pieces).unwrap().bytes(),
            );
        }
        accepted += u32::from(replay_with(&file, |replay| replay).is_ok());
    }
    assert!((300..2700).contains(&accepted), "{accepted}");
}
