//! Compiled kernels, and the bind groups that give them their buffers.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use wgpu::{BindingType, BufferBindingType};

use crate::device::{Kernel, Kind};

pub struct Pipeline {
    pub compiled: wgpu::ComputePipeline,
    pub layout: wgpu::BindGroupLayout,
    /// The size of the uniform block at binding 0. It is 0 if the kernel takes only buffers.
    pub value_bytes: u32,
}

impl Pipeline {
    #[allow(unsafe_code)]
    pub fn new(device: &wgpu::Device, kernel: &Kernel) -> Self {
        let buffer = |ty, has_dynamic_offset| BindingType::Buffer {
            ty,
            has_dynamic_offset,
            min_binding_size: None,
        };
        let entry = |binding, ty| wgpu::BindGroupLayoutEntry {
            binding,
            visibility: wgpu::ShaderStages::COMPUTE,
            ty,
            count: None,
        };
        let (mut entries, mut value_bytes) = (Vec::new(), 0);
        for parameter in kernel.parameters {
            let ty = match parameter.kind {
                Kind::Reads => buffer(BufferBindingType::Storage { read_only: true }, false),
                Kind::Writes => buffer(BufferBindingType::Storage { read_only: false }, false),
                Kind::Soup => BindingType::AccelerationStructure { vertex_return: false },
                _ => {
                    value_bytes = value_bytes.max(parameter.place / 16 * 16 + 16);
                    continue;
                }
            };
            entries.push(entry(parameter.place, ty));
        }
        if value_bytes > 0 {
            entries.push(entry(0, buffer(BufferBindingType::Uniform, true)));
        }

        let label = Some(kernel.name);
        let layout = device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
            label,
            entries: &entries,
        });
        let source = wgpu::ShaderSource::Wgsl(kernel.wgsl.into());
        // A counter in every loop would keep drivers from unrolling any.
        let checks = wgpu::ShaderRuntimeChecks {
            force_loop_bounding: false,
            ..wgpu::ShaderRuntimeChecks::checked()
        };
        // SAFETY: the source is our own, and its loops end. Indices are still checked.
        let module = unsafe {
            device.create_shader_module_trusted(
                wgpu::ShaderModuleDescriptor { label, source },
                checks,
            )
        };
        let compiled = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label,
            layout: Some(&device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
                label,
                bind_group_layouts: &[Some(&layout)],
                immediate_size: 0,
            })),
            module: &module,
            entry_point: None,
            // CUDA does not clear shared memory, so no kernel relies on it.
            compilation_options: wgpu::PipelineCompilationOptions {
                zero_initialize_workgroup_memory: false,
                ..Default::default()
            },
            cache: None,
        });
        Self { compiled, layout, value_bytes }
    }
}

/// A kernel's name, and the numbers of the resources that it is given.
type Key = (&'static str, Vec<u64>);

/// Bind groups, kept because a step repeats the launches of the last one.
#[derive(Clone, Default)]
pub struct BindGroups(Arc<Mutex<HashMap<Key, wgpu::BindGroup>>>);

impl BindGroups {
    pub fn lock(&self) -> MutexGuard<'_, HashMap<Key, wgpu::BindGroup>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A resource's number. Dropping it drops the bind groups that would keep the resource alive.
pub struct Ticket {
    pub number: u64,
    pub groups: BindGroups,
}

impl Drop for Ticket {
    fn drop(&mut self) {
        self.groups.lock().retain(|(_, numbers), _| !numbers.contains(&self.number));
    }
}
