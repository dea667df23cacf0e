//! Turns the manifests in kernels/generated into the table that `device/kernel.rs` includes.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    const GENERATED: &str = "../../kernels/generated";
    println!("cargo::rerun-if-changed={GENERATED}");
    let mut files = Vec::new();
    for entry in fs::read_dir(GENERATED)? {
        let folder = entry?.path();
        if folder.is_dir() {
            files.push(folder);
        }
    }
    files.sort();

    let (mut modules, mut kernels) = (String::new(), String::new());
    for (module, folder) in files.iter().enumerate() {
        let file = folder.file_name().unwrap_or_default().to_string_lossy();
        let include = |name: &str| {
            let path = format!("/{GENERATED}/{file}/{name}");
            format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))")
        };
        writeln!(modules, "{},", include("kernels.ptx"))?;
        for (name, group_size, parameters) in read_manifest(folder)? {
            if kernels.contains(&format!("Kernel {{ name: {name:?},")) {
                return Err(format!("two kernels are named {name}").into());
            }
            writeln!(
                kernels,
                "Kernel {{ name: {name:?}, group_size: {group_size}, parameters: &[{parameters}], \
                 wgsl: {}, ptx: Some(&PTX[{module}]) }},",
                include(&format!("{name}.wgsl"))
            )?;
        }
    }
    let table = format!(
        "static PTX: [&str; {}] = [{modules}];\nstatic GENERATED: &[Kernel] = &[{kernels}];",
        files.len()
    );
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("kernels.rs"), table)?)
}

/// A kernel's name, its group size, and its parameters as Rust expressions.
type Entry = (String, u32, String);

fn read_manifest(folder: &Path) -> Result<Vec<Entry>, Box<dyn Error>> {
    let mut kernels = Vec::new();
    for line in fs::read_to_string(folder.join("manifest.txt"))?.lines() {
        match line.split(' ').collect::<Vec<_>>()[..] {
            ["fingerprint", _] => {}
            ["kernel", name, size] => kernels.push((name.into(), size.parse()?, String::new())),
            [kind, name, place] => {
                let (.., parameters) = kernels.last_mut().ok_or("a parameter of no kernel")?;
                let kind = kind[..1].to_uppercase() + &kind[1..];
                write!(parameters, "Parameter::new({name:?}, Kind::{kind}, {place}),")?;
            }
            _ => return Err(format!("{}: cannot read {line:?}", folder.display()).into()),
        }
    }
    Ok(kernels)
}
