//! What becomes of a GPU whose driver would spill to the system's memory. It is wgpu's best adapter,
//! with a made-up figure for its free memory.

use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use smokewalk_bake::device::{Api, Candidate, Choice, Class, Info, Machine};
use smokewalk_bake::{Bake, BakeOptions, Destination, Resume, Scene};
use smokewalk_gpu::Found;

const PATIENCE: Duration = Duration::from_secs(300);

fn adapter() -> Option<Found> {
    let adapter = smokewalk_gpu::find_on(Api::Wgpu).remove(0);
    if let Err(reason) = adapter.info() {
        assert!(std::env::var("CI").as_deref() != Ok("true"), "{reason}");
        eprintln!("left out: {reason}");
        return None;
    }
    Some(adapter)
}

fn machine(adapter: &Found, free_bytes: u64) -> Machine {
    let adapter = adapter.clone();
    Machine::new(move |api| {
        let (adapter, info) = (adapter.clone(), adapter.info().unwrap().clone());
        let info = Info { name: "Card".into(), class: Class::Discrete, ..info };
        let open = move || {
            let gpu = adapter.open()?;
            gpu.pretend_free_bytes(free_bytes);
            Ok(gpu.into())
        };
        Vec::from_iter((api == Api::Wgpu).then(|| Candidate::new(api, Ok(info), open)))
    })
}

fn choose(adapter: &Found, free_bytes: u64, device: &str) -> Choice {
    let text = format!(
        "version = 1
         domain = {{ low = [0, 0, 0], high = [1, 1, 1], resolution = 14, device = '{device}' }}
         emitter.a.shape = 'sphere'"
    );
    let scene = Scene::parse(&text, Path::new(""), &[]).unwrap();
    machine(adapter, free_bytes).choose(scene.domain(), &AtomicBool::new(false)).unwrap()
}

#[test]
fn auto_passes_over_a_full_gpu_but_a_named_one_is_used() {
    let Some(adapter) = adapter() else { return };
    let passed_over = choose(&adapter, 4096, "auto");
    assert_eq!(passed_over.label, "CPU");
    assert!(passed_over.reason.unwrap().contains("too little free memory"));
    assert_eq!(choose(&adapter, 4096, "wgpu").label, "Card on wgpu");
}

#[test]
fn smoke_that_outgrows_a_gpu_stops_with_a_checkpoint_and_goes_on_on_the_cpu() {
    let Some(adapter) = adapter() else { return };
    let (machine, folder) = (machine(&adapter, 4096), tempfile::tempdir().unwrap());
    let bake = |device: &str| {
        let text = format!(
            "version = 2
             emitter.a = {{ shape = 'sphere', radius = 0.3 }}
             [domain]
             low = [0, 0, 0]
             high = [1, 1, 1]
             resolution = 8
             unbounded = true
             wind = [8, 0, 0]
             frame_end = 8
             device = '{device}'"
        );
        let scene = Scene::parse(&text, Path::new(""), &[]).unwrap();
        let mut resume = Resume::new(scene.domain(), folder.path()).unwrap();
        while let Some(number) = resume.next_frame() {
            resume.submit(&scene.frame(number).unwrap()).unwrap();
        }
        let options =
            BakeOptions { machine: Some(&machine), resume: Some(&resume), ..Default::default() };
        let destination = Destination::Folder(folder.path());
        let bake = Bake::start(scene.domain().clone(), destination, options).unwrap();
        while let Some(number) = bake.next_frame() {
            // The progress has any error.
            let _ = bake.submit(&scene.frame(number).unwrap(), PATIENCE);
        }
        let _ = bake.wait(PATIENCE);
        bake.progress()
    };
    let stopped = bake("wgpu");
    let message = stopped.error.unwrap().to_string();
    assert!(message.starts_with(&format!("frame {}: ", stopped.frames_done)), "{message}");
    assert!(message.contains("run out of GPU memory"), "{message}");
    let resumed = bake("cpu");
    assert_eq!((resumed.frames_reused, resumed.frames_done), (stopped.frames_done, 8));
}
