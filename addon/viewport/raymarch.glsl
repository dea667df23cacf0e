/* Marches one ray through a brick, from the front to the first surface behind it.
 *
 * Lengths are in cells. raymarch.py fills the parameters:
 *   size   the cells along each axis, and whether the smoke has tints
 *   smoke  its colour, and the extinction of a density of 1
 *   fire   the blackbody's tint, and its intensity in a flame of 1
 *   ramp   two values of the flame times the temperature, and their kelvins
 *   light  the direction to it, and whether smoke is drawn at all */

#define FAINTEST 0.001
#define LEAST_STEPS 8.0
#define MOST_STEPS 512.0
#define AMBIENT 0.3
#define KEY_LIGHT 1.3

vec3 coordinates(vec3 place)
{
  return (place / parameters.size.xyz).zyx;
}

/* The transmittance towards the light, from samples whose spacing doubles. */
float light_at(vec3 place)
{
  float depth = 0.0;
  float stride = 1.5;
  float along = 1.0;
  for (int i = 0; i < 4; i++) {
    vec3 at = clamp(place + parameters.light.xyz * along, vec3(0.5), parameters.size.xyz - 0.5);
    depth += textureLod(values, coordinates(at), 0.0).x * stride;
    along += 1.5 * stride;
    stride *= 2.0;
  }
  return exp(-depth * parameters.smoke.w);
}

/* Principled Volume's emission: Stefan and Boltzmann's law, times Wien's spectrum at three
 * wavelengths, which is white at 6500 K and has a luminance of 1. */
vec3 emission(float flame, float temperature)
{
  vec4 ramp = parameters.ramp;
  float share = clamp((flame * temperature - ramp.x) / max(ramp.y - ramp.x, 1e-6), 0.0, 1.0);
  float kilokelvins = max(mix(ramp.z, ramp.w, share), 800.0) * 1e-3;
  vec3 spectrum = exp(vec3(0.0, -3.7, -9.5) * (1.0 / kilokelvins - 1.0 / 6.5));
  spectrum /= dot(spectrum, vec3(0.2126, 0.7152, 0.0722));
  float power = 0.018049 * pow(kilokelvins, 4.0);
  return parameters.fire.rgb * spectrum * (power * flame * parameters.fire.w);
}

/* Bright flames go from orange through yellow towards white, and do not clip. */
vec3 tone_mapped(vec3 glow)
{
  return 1.0 - exp(-(glow + 0.01 * glow.r));
}

void main()
{
  vec2 clip = mix(parameters.rectangle.xy, parameters.rectangle.zw, uv);
  vec4 front = parameters.cells_from_clip * vec4(clip, -1.0, 1.0);
  vec4 back = parameters.cells_from_clip * vec4(clip, 1.0, 1.0);
  vec3 origin = front.xyz / front.w;
  vec3 ray = normalize(back.xyz - origin * back.w);

  vec3 slope = 1.0 / mix(ray, vec3(1e-8), lessThan(abs(ray), vec3(1e-8)));
  vec3 to_low = (0.5 - origin) * slope;
  vec3 to_high = (parameters.size.xyz - 0.5 - origin) * slope;
  vec3 entries = min(to_low, to_high);
  vec3 exits = max(to_low, to_high);
  float start = max(max(entries.x, entries.y), max(entries.z, 0.0));
  float end = min(min(exits.x, exits.y), exits.z);

  vec2 pixels = vec2(textureSize(depths, 0));
  float depth = texelFetch(depths, ivec2(min(uv * pixels, pixels - 1.0)), 0).x;
  if (depth < 1.0) {
    vec4 surface = parameters.cells_from_clip * vec4(clip, 2.0 * depth - 1.0, 1.0);
    end = min(end, dot(surface.xyz / surface.w - origin, ray));
  }

  /* Each pixel starts at another share of a step, so that the steps do not show as bands. */
  float jitter = fract(52.9829189 * fract(dot(uv * pixels, vec2(0.06711056, 0.00583715))));
  float steps = end > start ? clamp(ceil(end - start), LEAST_STEPS, MOST_STEPS) : 0.0;
  float stride = (end - start) / max(steps, 1.0);
  vec3 first = origin + ray * (start + jitter * stride);
  vec3 scattered = vec3(0.0);
  vec3 glow = vec3(0.0);
  float transmittance = 1.0;
  for (float i = 0.0; i < steps && transmittance > 0.002; i += 1.0) {
    vec3 place = first + ray * (i * stride);
    vec3 cell = textureLod(values, coordinates(place), 0.0).xyz;
    float thickness = max(cell.x * parameters.smoke.w * stride, 1e-4);
    float opacity = 1.0 - exp(-thickness);
    if (cell.y > FAINTEST) {
      glow += emission(cell.y, cell.z) * (transmittance * stride * opacity / thickness);
    }
    if (cell.x > FAINTEST) {
      if (parameters.light.w > 0.0) {
        vec3 color = parameters.smoke.rgb;
        if (parameters.size.w > 0.0) {
          color *= max(1.0 - textureLod(tints, coordinates(place), 0.0).rgb / cell.x, 0.0);
        }
        scattered += color * ((AMBIENT + KEY_LIGHT * light_at(place)) * transmittance * opacity);
      }
      transmittance *= 1.0 - opacity;
    }
  }

  /* A flame also covers what is behind it, or it would wash out against a light surface. */
  vec3 flame = tone_mapped(glow);
  float uncovered = 1.0 - max(flame.r, max(flame.g, flame.b));
  float alpha = parameters.light.w * (1.0 - transmittance);
  pixel = vec4(flame + scattered * uncovered, 1.0 - (1.0 - alpha) * uncovered);
}
