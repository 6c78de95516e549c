//! The calls that do no I/O.

use core::fmt::{self, Write};
use core::hint::black_box as any;
use core::time::Duration;

use ht16511::chip::{self, Chip};
use ht16511::{
    Debouncer, Icon, Key, Keys, Meter, Output, Panel, Position, SegmentFont, Segments, panels,
};
use ht16566_model::{Colon, Input, Model, Time};
use vfd_common::{
    Align, Charset, Error, Field, Glyph, Layout, Mark, Overflow, PinError, PinName, ReadPin,
    Screen, Supply, Timer, WithPinError, font,
};
use vfd_size::jobs::{four_bit, module};
use vfd_size::stubs::{Delay, Port};

use crate::keep;

/// Formats as any text, or fails.
pub struct Pieces;

impl fmt::Display for Pieces {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(any("")).and(any(Ok(())))
    }
}

pub fn all() {
    text();
    screen();
    configs();
    fmt_write();
    keys();
    panel::<chip::Ht16511>();
    panel::<chip::Ht16512>();
    panel::<chip::Ht16515>();
    panel_parts();
    clock();
    messages();
}

fn text() {
    // Handing these to the optimiser's blind spot links every function that they point to.
    let sets = [
        Charset::ASCII,
        Charset::ASCII_WITH_FALLBACKS,
        Charset::EUROPEAN,
        Charset::JAPANESE,
        ht16511::SEGMENT_CHARSET,
    ];
    let own = Charset::new(|_| any(None), any(0), any(0))
        .with_replacement(any(0))
        .lowered()
        .raised();
    keep([
        any(own).rom_only(),
        any(own).without_kana(),
        any(own).without_accents(),
    ]);
    let set = any(own);
    let glyph = any(Glyph::from_columns(any([0; 5])));
    keep((sets, set.code(any('a')), set.encode(any('a')), set.blank()));
    keep((
        Glyph::from_rows(any([0; 8])),
        Glyph::from_art(any("")),
        glyph.columns(),
        glyph.rows(),
    ));
}

fn screen() {
    let layout = Layout::new(any(0), any(0), any(&Charset::ASCII), any(Overflow::Clip));
    let layout = any(layout.with_glyph_slots(any(0)).with_marks(any(0), any(0)));
    keep((layout.columns(), layout.rows(), layout.glyph_slots()));
    keep(layout.has_mark(any('.'), any(0)));
    let Ok(screen) = Screen::<40>::new(layout) else {
        return;
    };
    let mut screen = screen.with_font(any(font::EUROPEAN)).with_glyphs(any(&[]));
    let screen = any(&mut screen);
    let field = any(Field::new(any(0), any(0), any(0)).align(any(Align::Left)));
    screen.clear();
    any(&mut *screen).write_text(any(""));
    any(&mut *screen).invalidate();
    keep((
        screen.layout(),
        screen.set_cursor(any(0), any(0)),
        screen.write_fmt(format_args!("{Pieces}")),
        ufmt_write::uWrite::write_str(screen, any("")),
        screen.reserve_glyph(any(0), any(&Glyph::BLANK)),
        screen.free_glyph(any(0)),
        screen.write_glyph(any(0)),
        screen.write_field(field, any("")),
        screen.write_field(field, format_args!("{Pieces}")),
        screen.write_marquee(field, any(""), any(0)),
        screen.write_marquee(field, format_args!("{Pieces}"), any(0)),
        screen.write_bar(field, any(0), any(0)),
    ));
}

fn configs() {
    macro_rules! with_options {
        ($config:expr) => {
            any($config)
                .charset(any(&Charset::ASCII))
                .overflow(any(Overflow::Clip))
                .supply(any(Supply::V5))
                .margin_ns(any(0))
        };
    }
    let timer = any(Timer::new(Delay, any(Supply::V5), any(0)));
    let error = any(PinError::new(any(PinName::Cs), ()));
    keep((
        with_options!(ht16511::Config::new(&panels::SAMSUNG_SVR17).power_up_ms(any(0))),
        with_options!(ht16523::Config::new(any(0))),
        with_options!(ht16528::Config::new(any(ht16528::Size::Chars16x1)).clear_us(any(0))),
        ht16523::Config::reversed(any(0)),
        ht16523::Config::futaba_cig(any(0)),
        ht16523::Config::from_grid_order(any(&[])),
        vfd_common::divided_clock_hz(any(0), any(0)),
        ht16511::max_clock_hz(any(Supply::V5)),
        ht16523::max_clock_hz(any(Supply::V5)),
        ht16528::max_clock_hz(any(Supply::V5)),
        (timer.supply(), timer.with_margin(any(0)), timer.release()),
        (error.pin(), error.into_inner(), ReadPin(()).release()),
    ));
}

fn fmt_write() {
    let link = || vfd_common::Spi::new(Port);
    let dvd = ht16511::Config::new(&panels::KENWOOD_DVF3070);
    keep((
        any(ht16511::Ht16511::new(link(), Delay, dvd)).write_str(any("")),
        any(ht16523::Ht16523::new(
            link(),
            Delay,
            ht16523::Config::new(16),
        ))
        .write_str(any("")),
        any(ht16528::Ht16528::new(
            four_bit(),
            Delay,
            module(&Charset::ASCII),
        ))
        .write_str(any("")),
    ));
}

fn keys() {
    let Some(key) = any(Key::new(any(0), any(0))) else {
        return;
    };
    let keys = any(Keys::from_iter([key]));
    let debouncer = any(Debouncer::new()).settle_ms(any(0)).no_repeat();
    let mut debouncer = any(debouncer.repeat_ms(any(0), any(0)));
    keep((
        key.source(),
        key.input(),
        keys.contains(key),
        keys.is_empty(),
    ));
    keep((keys.iter().map(any).last(), debouncer.keys()));
    keep(debouncer.update(keys, any(0)).map(any).last());
}

fn panel<C: Chip>() {
    match any(Panel::<C>::new(any(0), any(&[]), any(&[]), any(&[]))) {
        Ok(panel) => {
            keep((
                panel.grid_count(),
                panel.positions(),
                panel.icons(),
                panel.meters(),
            ));
            keep((panel.icon(any("")), panel.meter(any(""))));
            keep((panel.charset(), ht16511::Config::new(&panel).layout()));
            for position in panel.positions() {
                keep(panel.added_letters(position).map(any).last());
            }
        }
        Err(error) => {
            keep(error.message().as_str());
        }
    }
}

fn panel_parts() {
    let output = any(Output::new(any(0), any(0)));
    any(ht16511::Wiring::new(any(&[])).font(any(&SegmentFont::SEVEN)));
    let position = Position::new(any(0), any(0), any(&const { ht16511::Wiring::new(&[]) }));
    let position = any(position.point(any(0), any(0)).colon(any(0), any(0)));
    let position = any(position.comma(any(0), any(0)).marks(any(&[])));
    keep(position.mark_outputs(any(Mark::Colon)).map(any).last());
    keep(any(Meter::disc(any(""), any(&[]))).is_disc());
    let icon = any(Icon::new(any(""), any(&[])));
    let meter = any(Meter::new(any(""), any(&[])));
    let font = any(SegmentFont::SIXTEEN).with(any('a'), any(Segments::A));
    keep((
        output.grid(),
        output.segment(),
        position.outputs().map(any).last(),
    ));
    keep((
        position.point_output(),
        position.colon_output(),
        font.shape(any('a')),
    ));
    keep((icon.name(), icon.outputs(), meter.name(), meter.outputs()));
}

fn clock() {
    let time = any(Time::MIDNIGHT);
    keep((
        Time::new(any(0), any(0)),
        time.with_second(any(0)),
        any("").parse::<Time>(),
    ));
    keep((time.hour(), time.minute(), time.second()));
    let mut model = Model::new();
    any(&mut model).set_time(time);
    any(&mut model).set_input(any(Input::Blank), any(true));
    any(&mut model).advance(any(Duration::ZERO));
    any(&mut model).advance_cycles(any(0));
    let model = any(&model);
    keep((
        model.input(any(Input::Blank)),
        model.time(),
        model.digits(),
        model.segments(),
    ));
    keep((
        model.colon(any(Colon::Steady)),
        model.duty_sixteenths(),
        model.grids(),
        model.output_64hz(),
    ));
}

fn messages() {
    fn show(value: impl fmt::Display) {
        if let Ok(mut screen) =
            Screen::<40>::new(any(Layout::new(0, 0, &Charset::ASCII, Overflow::Clip)))
        {
            keep(write!(screen, "{}", any(value)));
        }
    }
    let pin = PinError::new(PinName::Cs, ());
    show(Error::Bus(()));
    show(WithPinError::<(), ()>::Pin(pin));

    show(Time::MIDNIGHT);
    show(Output::new(1, 1));
    keep(any(Key::new(1, 0)).map(show));
    keep(any(Panel::<chip::Ht16511>::new(0, &[], &[], &[])).map_err(show));
}
