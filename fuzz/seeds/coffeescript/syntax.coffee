### block ###
r = ///^ \d+ #{a} # note
  ///g; q = a /b/ c; s = """
  x #{y}
""" + '\u0041' + `js`
switch a?.b?()::c
  when 1, 2 then try f a, -> b catch e then throw e finally g
  else
    unless 0 < x <= 0x1f then loop break
    y ||= a not in b %% 2 until z
f
  a: 1
  b:
    c: [1
        2]
.then (x) -> yield from x \
  + 1
