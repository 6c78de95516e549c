//! The buses and the jobs that are measured. The text is hidden from the optimiser.

use core::hint::black_box;

use ht16528::{Config, Data4, M68, M68Pins, Size};
use vfd_common::{CharacterDisplay, Charset, Error, Screen, asynch};

use crate::stubs::Pin;

/// The HT16528's bus in every measurement.
pub type FourBit = M68<Pin, Pin, Data4<Pin, Pin, Pin, Pin>>;

/// A write-only M68 bus of four data pins.
pub const fn four_bit() -> FourBit {
    let data = Data4 {
        db4: Pin(4),
        db5: Pin(5),
        db6: Pin(6),
        db7: Pin(7),
    };
    M68::new(M68Pins {
        rs: Pin(0),
        e: Pin(1),
        data,
    })
}

/// A 20x2 module.
pub const fn module(charset: &'static Charset) -> Config {
    Config::new(Size::Chars20x2).charset(charset)
}

/// Init, clear, move, and write a string.
pub fn direct<D: CharacterDisplay>(mut vfd: D, row: u8) -> Result<(), Error<D::BusError>> {
    vfd.init()?;
    vfd.clear()?;
    vfd.set_cursor(2, row)?;
    vfd.write_text(black_box("Hello"))
}

/// [`direct`] for an async driver.
pub async fn direct_async<D: asynch::CharacterDisplay>(
    mut vfd: D,
) -> Result<(), Error<D::BusError>> {
    vfd.init().await?;
    vfd.clear().await?;
    vfd.set_cursor(2, 1).await?;
    vfd.write_text(black_box("Hello")).await
}

/// The same job in a screen, which `prepare` may give a font, and a flush.
pub fn buffered<D: CharacterDisplay>(
    mut vfd: D,
    prepare: impl FnOnce(Screen<40>) -> Screen<40>,
) -> Result<(), Error<D::BusError>> {
    vfd.init()?;
    let mut screen = prepare(Screen::new(vfd.layout())?);
    draw(&mut screen)?;
    screen.flush(&mut vfd)
}

/// [`buffered`] for an async driver.
pub async fn buffered_async<D: asynch::CharacterDisplay>(
    mut vfd: D,
) -> Result<(), Error<D::BusError>> {
    vfd.init().await?;
    let mut screen = Screen::new(vfd.layout())?;
    draw(&mut screen)?;
    screen.flush_async(&mut vfd).await
}

fn draw(screen: &mut Screen<40>) -> Result<(), vfd_common::Invalid> {
    screen.clear();
    screen.set_cursor(2, 1)?;
    screen.write_text(black_box("Hello"));
    Ok(())
}
