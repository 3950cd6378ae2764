export * from '../work/interruptible-work';
