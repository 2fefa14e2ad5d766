import { binary, entry, type Preparer } from '../job.js';
import { preparers as decimalPreparers } from './decimal.js';

export const preparers: Record<string, Preparer> = {
  enumbers: async (job) => {
    const { LiteDecimal } = await import('@enumbers/edecimal/lite');
    const rate = LiteDecimal.from('0.0825');
    return binary(job, String, (price, quantity) => {
      const net = LiteDecimal.from(price).multiply(LiteDecimal.from(quantity));
      return net.add(net.multiply(rate).round(2, 'halfEven')).toFixed(2, 'halfEven');
    });
  },
  'big.js': entry(decimalPreparers, 'big.js'),
};
