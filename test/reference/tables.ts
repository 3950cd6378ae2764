/** Halder's yield strengths in N/mm²: up to 40 mm, and above. */
export const MATERIALS: { names: string[]; thin: number; thick: number }[] = [
  { names: ['St 37-2', 'Ust 37-2', 'S235JR'], thin: 225, thick: 205 },
  { names: ['St 50-2', 'E295'], thin: 285, thick: 265 },
  { names: ['Ck 35', 'C35E'], thin: 320, thick: 260 },
  { names: ['Ck 45', 'C45E'], thin: 380, thick: 300 },
  { names: ['11SMn30', '11SMnPb30'], thin: 375, thick: 245 },
  { names: ['GG 15', 'EN-GJL-150'], thin: 90, thick: 90 },
  { names: ['GG 20', 'EN-GJL-200'], thin: 130, thick: 130 },
  { names: ['GG 25', 'EN-GJL-250'], thin: 165, thick: 165 },
  { names: ['GGG-40', 'EN-GJS-400-15'], thin: 250, thick: 250 },
  { names: ['AlMg3 F25'], thin: 180, thick: 180 },
  { names: ['1.4301', '1.4305', 'AISI 304', 'AISI 303'], thin: 190, thick: 190 },
];

export const GRADES = ['8.8', '10.9', '12.9'];

/** RINGSPANN's screws, with the preload and tightening torque of each grade. */
export const SCREWS: Record<string, { kN: number[]; Nm: number[] }> = {
  M4: { kN: [3.8, 5.5, 6.7], Nm: [2.6, 3.9, 4.5] },
  M5: { kN: [6.3, 9.4, 11], Nm: [5.2, 7.6, 8.9] },
  M6: { kN: [9.1, 13.2, 15.5], Nm: [9, 13.2, 15.4] },
  M8: { kN: [16.3, 24, 28.2], Nm: [21.6, 31.8, 37.2] },
  M10: { kN: [26.5, 38.5, 44.7], Nm: [43, 63, 73] },
  M12: { kN: [37.4, 55.5, 64.8], Nm: [73, 108, 126] },
  M14: { kN: [52, 76.5, 89.1], Nm: [117, 172, 201] },
  M16: { kN: [70.7, 103.9, 121.3], Nm: [180, 264, 309] },
  M18: { kN: [89.6, 127.1, 149.3], Nm: [259, 369, 432] },
  M20: { kN: [113.7, 162.4, 189.7], Nm: [363, 517, 605] },
  M22: { kN: [141.4, 201.5, 236.3], Nm: [495, 704, 824] },
  M24: { kN: [164.6, 233.7, 273.8], Nm: [625, 890, 1041] },
};
