//! Acceleration structures for the ray tracing hardware.

use wgpu::util::DeviceExt;
use wgpu::{
    AccelerationStructureFlags, AccelerationStructureGeometryFlags, AccelerationStructureUpdateMode,
};

const IDENTITY: [f32; 12] = [1., 0., 0., 0., 0., 1., 0., 0., 0., 0., 1., 0.];

/// Whether the device can trace rays against these triangles.
pub fn can_take(device: &wgpu::Device, corners: &[[f32; 3]]) -> bool {
    let limits = device.limits();
    device.features().contains(wgpu::Features::EXPERIMENTAL_RAY_QUERY)
        && (1..=limits.max_blas_primitive_count as usize).contains(&(corners.len() / 3))
        && size_of_val(corners) as u64 <= limits.max_buffer_size
}

/// One instance of one mesh. Its triangles are not opaque, so a query is shown every hit.
pub fn build(
    device: &wgpu::Device,
    encoder: &mut wgpu::CommandEncoder,
    corners: &[[f32; 3]],
) -> wgpu::Tlas {
    let vertices = device.create_buffer_init(&wgpu::util::BufferInitDescriptor {
        label: None,
        contents: bytemuck::cast_slice(corners),
        usage: wgpu::BufferUsages::BLAS_INPUT,
    });
    let size = wgpu::BlasTriangleGeometrySizeDescriptor {
        vertex_format: wgpu::VertexFormat::Float32x3,
        vertex_count: (corners.len() / 3 * 3) as u32,
        index_format: None,
        index_count: None,
        flags: AccelerationStructureGeometryFlags::NO_DUPLICATE_ANY_HIT_INVOCATION,
    };
    let flags = AccelerationStructureFlags::PREFER_FAST_TRACE;
    let update_mode = AccelerationStructureUpdateMode::Build;
    let mesh = device.create_blas(
        &wgpu::CreateBlasDescriptor { label: None, flags, update_mode },
        wgpu::BlasGeometrySizeDescriptors::Triangles { descriptors: vec![size.clone()] },
    );
    let mut scene = device.create_tlas(&wgpu::CreateTlasDescriptor {
        label: None,
        max_instances: 1,
        flags,
        update_mode,
    });
    let plain = wgpu::AccelerationStructureInstanceFlags::empty();
    scene[0] = Some(wgpu::TlasInstance::new(&mesh, IDENTITY, 0, 0xff, 0, plain));
    let triangles = wgpu::BlasTriangleGeometry {
        size: &size,
        vertex_buffer: &vertices,
        first_vertex: 0,
        vertex_stride: size_of::<[f32; 3]>() as u64,
        index_buffer: None,
        first_index: None,
        transform_buffer: None,
        transform_buffer_offset: None,
    };
    let geometry = wgpu::BlasGeometries::TriangleGeometries(vec![triangles]);
    encoder
        .build_acceleration_structures([&wgpu::BlasBuildEntry { blas: &mesh, geometry }], [&scene]);
    scene
}
