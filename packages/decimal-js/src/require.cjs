// `require` gives the constructor itself. Where ES modules can be required, `#index` is the one that `import` loads.
module.exports = require('#index').Decimal;
