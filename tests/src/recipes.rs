//! Runs the recipes of `docs/recipes.md` on simulated displays.
//!
//! With a folder in the environment variable `VFD_PICTURES`, it saves their pictures there.

use std::path::Path;

use ht16511::Ht16511;
use ht16511::panels::FUTABA_FV865ND;
use ht16528::{Ht16528, Size};
use vfd_common::{CharacterDisplay, Invalid, Screen, Spi};
use vfd_sim::{Chip, Glass, Ht16511Chip, Ht16528Chip, Interface, Sim};

/// A simulated display of 20x2 characters, and its driver after `init`.
pub fn dot_matrix() -> (
    Sim<Ht16528Chip>,
    impl CharacterDisplay<BusError = vfd_sim::Error>,
) {
    let sim = Sim::new(Ht16528Chip::new(Interface::Serial, 20, 2));
    let (spi, config) = (
        Spi::new(sim.spi_device(1_000_000)),
        ht16528::Config::new(Size::Chars20x2),
    );
    let mut vfd = Ht16528::new(spi, sim.delay(), config);
    vfd.init().unwrap();
    (sim, vfd)
}

/// Shows a recipe on 20x2 characters.
pub fn show(
    name: &str,
    recipe: impl FnOnce(&mut Screen<40>) -> Result<(), Invalid>,
) -> (Screen<40>, Glass) {
    let (sim, vfd) = dot_matrix();
    run(name, &sim, vfd, recipe)
}

/// Shows a recipe on a segment panel of eight characters.
pub fn show_on_panel(
    name: &str,
    recipe: impl FnOnce(&mut Screen<8>) -> Result<(), Invalid>,
) -> Glass {
    let sim = Sim::new(Ht16511Chip::new(&FUTABA_FV865ND));
    let (spi, config) = (
        Spi::new(sim.spi_device(500_000)),
        ht16511::Config::new(&FUTABA_FV865ND),
    );
    let mut vfd = Ht16511::new(spi, sim.delay(), config);
    vfd.init().unwrap();
    run(name, &sim, vfd, recipe).1
}

fn run<const CELLS: usize>(
    name: &str,
    sim: &Sim<impl Chip>,
    mut vfd: impl CharacterDisplay<BusError = vfd_sim::Error>,
    recipe: impl FnOnce(&mut Screen<CELLS>) -> Result<(), Invalid>,
) -> (Screen<CELLS>, Glass) {
    let mut screen = Screen::new(vfd.layout()).unwrap();
    recipe(&mut screen).unwrap();
    screen.flush(&mut vfd).unwrap();
    sim.assert_no_violations();
    if let Some(folder) = std::env::var_os("VFD_PICTURES") {
        let path = Path::new(&folder).join(name).with_extension("png");
        sim.glass().save_png(path).unwrap();
    }
    (screen, sim.glass())
}
