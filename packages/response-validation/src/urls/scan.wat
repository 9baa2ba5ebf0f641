;; Runs an automaton over URLs that stand back to back, from the start of the memory, in ASCII.
;; `automaton.ts` makes the tables. After a change here, `pnpm assemble` in this package writes `scan-code.ts` anew.
(module
  (memory (export "memory") 1 1)

  ;; Two vectors at the end of the memory. V8 would build a constant again on each turn of the loop.
  (data (i32.const 65504) "\01\02\04\08\10\20\40\80\00\00\00\00\00\00\00\00")
  (data (i32.const 65520) "\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f\0f")

  ;; From $entry to $last stands a 32-bit entry for each URL, which says where it ends.
  ;; Sets the entry of each URL that is refused to -1, and gives 0 if there is none.
  (func (export "scan") (param $table i32) (param $entry i32) (param $last i32) (result i32)
    (local $length i32) (local $at i32) (local $hasRefused i32)
    (local.set $length (i32.load (local.get $last)))
    (i32.store8 (local.get $length) (i32.const 0))
    (local.set $hasRefused (call $readSchemes (local.get $entry) (local.get $last)))

    (loop $rest
      (local.set $at (call $findRefused (local.get $table) (local.get $at)))
      (if (i32.lt_u (local.get $at) (local.get $length))
        (then
          ;; Finds the URL that holds this position, and goes on behind it.
          (loop $seek
            (if (i32.le_s (i32.load (local.get $entry)) (local.get $at))
              (then
                (local.set $entry (i32.add (local.get $entry) (i32.const 4)))
                (br $seek))))
          (local.set $at (i32.load (local.get $entry)))
          (i32.store (local.get $entry) (i32.const -1))
          (local.set $hasRefused (i32.const 1))
          (br $rest))))

    (local.get $hasRefused))

  ;; Turns each `https://` into `https~//`. The automaton takes that only in its first state, so no URL can finish what the
  ;; one before it left open. A text of another kind is refused, and becomes all tildes. Gives 0 if there is none.
  (func $readSchemes (param $entry i32) (param $last i32) (result i32)
    (local $start i32) (local $end i32) (local $size i32) (local $head i64) (local $hasRefused i32)
    (loop $url
      (local.set $end (i32.load (local.get $entry)))
      (local.set $size (i32.sub (local.get $end) (local.get $start)))
      ;; Its first eight bytes, or 0 if it has no more than that.
      (local.set $head (select (i64.load (local.get $start)) (i64.const 0) (i32.gt_u (local.get $size) (i32.const 8))))

      ;; The long numbers are `https://` and `http://`, from the last byte to the first.
      (if (i64.eq (local.get $head) (i64.const 0x2f2f3a7370747468))
        (then (i32.store8 offset=5 (local.get $start) (i32.const 0x7e)))
        (else (if (i64.eq (i64.shl (local.get $head) (i64.const 8)) (i64.const 0x2f2f3a7074746800))
          (then (i32.store8 offset=4 (local.get $start) (i32.const 0x7e)))
          (else
            (memory.fill (local.get $start) (i32.const 0x7e) (local.get $size))
            (i32.store (local.get $entry) (i32.const -1))
            (local.set $hasRefused (i32.const 1))))))

      (local.set $start (local.get $end))
      (br_if $url (i32.le_u (local.tee $entry (i32.add (local.get $entry) (i32.const 4))) (local.get $last))))

    (local.get $hasRefused))

  ;; Reads from $at until the automaton refuses a byte, and gives the position at which it last left its first state.
  ;; The text must end in a zero byte.
  (func $findRefused (param $table i32) (param $at i32) (result i32)
    (local $plainBytes v128) (local $bitOfHalf v128) (local $lowHalf v128) (local $bytes v128)
    (local $others i32) (local $left i32) (local $state i32)
    (local.set $plainBytes (v128.load offset=1024 (local.get $table)))
    (local.set $bitOfHalf (v128.load (i32.const 65504)))
    (local.set $lowHalf (v128.load (i32.const 65520)))

    (loop $skip
      ;; A byte's low half picks an entry of $plainBytes, and its high half a bit of that.
      ;; $others gets a bit for each of the 16 bytes that is not plain.
      (local.set $bytes (v128.load (local.get $at)))
      (local.set $others (i8x16.bitmask (i8x16.eq
        (v128.and
          (i8x16.swizzle (local.get $plainBytes) (v128.and (local.get $bytes) (local.get $lowHalf)))
          (i8x16.swizzle (local.get $bitOfHalf) (v128.and (i16x8.shr_u (local.get $bytes) (i32.const 4)) (local.get $lowHalf))))
        (v128.const i64x2 0 0))))
      (if (i32.eqz (local.get $others))
        (then
          (local.set $at (i32.add (local.get $at) (i32.const 16)))
          (br $skip)))

      ;; From the first of those, a byte at a time, until the state is the first again (5) or the refusal (0).
      (local.set $left (local.tee $at (i32.add (local.get $at) (i32.ctz (local.get $others)))))
      (local.set $state (i32.const 5))
      (loop $step
        ;; state = table[byte] >> state, of which only the lowest five bits count.
        (local.set $state (i32.shr_u
          (i32.load (i32.add (local.get $table) (i32.shl (i32.load8_u (local.get $at)) (i32.const 2))))
          (local.get $state)))
        (local.set $at (i32.add (local.get $at) (i32.const 1)))
        (br_if $step (i32.gt_u (i32.and (local.get $state) (i32.const 31)) (i32.const 5))))
      (br_if $skip (i32.and (local.get $state) (i32.const 31))))

    (local.get $left)))
