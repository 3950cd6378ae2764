import type { ConfigurationJson } from '../result-schemas';

/** A proposal as the fitter will set it: its screws at the wrench's torque. */
export function asSet(proposal: { configuration: ConfigurationJson; wrenchSetting?: number }): ConfigurationJson {
  const { configuration, wrenchSetting: torque } = proposal;
  return configuration.screws && torque
    ? { ...configuration, screws: { ...configuration.screws, torque } }
    : configuration;
}
