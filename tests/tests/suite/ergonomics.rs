//! What a Rust programmer expects to compile, and what it then shows.

use ht16528::{Config, Ht16528, Size};
use ufmt::uwrite;
use vfd_common::{
    CharacterDisplay, DimmableDisplay, Dimming, Error, Grids, Invalid, Screen, Spi, asynch,
};
use vfd_sim::{Delay, Ht16523Chip, Ht16528Chip, Interface, Sim, SpiDevice};

type Failure = Error<vfd_sim::Error>;

fn module() -> (Sim<Ht16528Chip>, Ht16528<Spi<SpiDevice>, Delay>) {
    let sim = Sim::new(Ht16528Chip::new(Interface::Serial, 16, 1));
    let spi = Spi::new(sim.spi_device(1_000_000));
    let mut vfd = Ht16528::new(spi, sim.delay(), Config::new(Size::Chars16x1));
    vfd.init().unwrap();
    (sim, vfd)
}

#[test]
fn a_borrowed_driver_is_a_display() {
    fn paint(mut vfd: impl CharacterDisplay + Dimming + Grids) {
        let grids = vfd.grid_count();
        assert!(vfd.set_cursor(2, 0).is_ok() && write!(vfd, "{grids} grids").is_ok());
        assert!(vfd.set_brightness_percent(50).is_ok());
    }
    let (sim, mut vfd) = module();
    paint(&mut vfd);
    sim.glass().assert_text("  16 grids");
    assert_eq!((vfd.brightness(), sim.chip().brightness_percent()), (1, 50));
}

#[test]
fn a_borrowed_async_driver_is_a_display() {
    async fn paint(mut vfd: impl asynch::CharacterDisplay) {
        assert!(vfd.init().await.is_ok() && vfd.write_text("Hi").await.is_ok());
    }
    let sim = Sim::new(Ht16523Chip::new(16));
    let spi = Spi::new(sim.spi_device(1_000_000));
    let mut vfd = ht16523::asynch::Ht16523::new(spi, sim.delay(), ht16523::Config::new(16));
    pollster::block_on(paint(&mut vfd));
    sim.glass().assert_text("Hi");
}

#[test]
fn one_dyn_has_text_and_brightness() -> Result<(), Failure> {
    let (sim, mut driver) = module();
    let vfd: &mut dyn DimmableDisplay<BusError = vfd_sim::Error> = &mut driver;
    let mut screen = Screen::<16>::new(vfd.layout())?;
    screen.write_text("Dim");
    screen.flush(vfd)?;
    vfd.set_brightness(0)?;
    sim.glass().assert_text("Dim");
    assert_eq!(sim.chip().brightness_percent(), 25);
    Ok(())
}

#[test]
fn uwrite_works_with_a_question_mark() -> Result<(), Failure> {
    fn paint(screen: &mut Screen<16>) -> Result<(), Invalid> {
        uwrite!(screen, "{} V", 5)?;
        Ok(())
    }
    let (sim, mut vfd) = module();
    uwrite!(vfd, "{}°C", -3)?;
    sim.glass().assert_text("-3°C");

    let mut screen = Screen::new(vfd.layout())?;
    paint(&mut screen)?;
    uwrite!(screen, ", {} A", 2)?;
    screen.flush(&mut vfd)?;
    sim.glass().assert_text("5 V, 2 A");
    Ok(())
}
