export const HELP: string = `Usage: enumbers [options] EXPRESSION...
       enumbers [options] --file FILE     one expression a line; - is standard input
       enumbers [options]                 a prompt on a terminal; otherwise standard input
       enumbers inspect NUMBER            its nearest double, fraction, IEEE bits and CBOR bytes
       enumbers example                   a worked invoice

Options:
  -t, --type TYPE       decimal (the default), binary, rational, integer or quantity
      --digits N        print N right digits of a result that is not exact; 34 by default
      --max-digits N    give up on a result after N working digits more; 10000 by default
  -p, --precision N     round every step to N digits (bits, for binary)
  -r, --rounding MODE   halfExpand (the default for decimal), halfEven (for binary), halfTrunc,
                        halfCeil, halfFloor, expand, trunc, ceil, floor, odd, zeroFiveUp,
                        oddOrZeroFiveUp or none
  -c, --context NAME    round every step as decimal32, decimal64, decimal128, binary16, binary32,
                        binary64, binary128, clidecimal or basic does
      --flags           print the flags that each line raises, such as Inexact
  -f, --file FILE       read the expressions from a file
  -i, --interactive     show the prompt even without a terminal
  -h, --help            print this text
  -v, --version         print the version

Expressions have + - * / % ^, parentheses, 5!, 15%, 30° or 30deg, < <= > >= == != (which give 1 or 0),
if(test, a, b), variables (x = 2, and ans for the last result), ; between statements, and # comments.
An exact decimal is printed whole. Any other result is the true value, rounded once.

Functions of decimal and binary: sqrt cbrt root hypot pow exp expm1 log (or ln) log(x, base) log1p log2
  log10 sin cos tan sinPi cosPi tanPi asin acos atan atan2 sinh cosh tanh asinh acosh atanh gamma logGamma
  erf erfc abs floor ceil round min max factorial binomial gcd lcm isPrime nextPrime jacobi,
  and the constants pi and e. Call an unknown function to list those of another type.

Examples:
  enumbers '0.1 + 0.2'
  enumbers --digits 50 'exp(pi * sqrt(163))'
  enumbers --type rational '1/3 + 1/6'
  enumbers --type quantity '4 * pi^2 * 1.000(2) / 2.006(5)^2'`;
