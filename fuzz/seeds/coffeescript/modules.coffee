import d, { a as b } from 'm'
export default class Mail extends Service
	constructor: ($q) -> super(); await t"a#{b}"
v = <A.b c="d" {...e}>t {f for f from g by 2} <br /></A.b>
[, x, ...] = { y..., "#{k}": 1n }
