(** Real calls can play the game on two vertices.

    The router's memory is global, so two pairs of vertices that look alike may get different colors. But there are
    only k colors. So the adversary holds many copies of the position, and joins pair after pair until some color
    has given it as many copies of the next position as it needs. *)
From Wec Require Export DepartureStars.

Definition star_of (calls : list call) (s : bool) : star := (s, map (fun x => (size x, hue x)) (at_side s calls)).

Section Copies.
  Context {memory : Type} (choose : router memory) (start : memory) (m k : nat).
  Hypothesis Copes : copes choose start m k.
  Local Notation holds := (holds choose start m).

  (** The adversary never gets to hold this many copies of the two vertices, since it would then beat the router. *)
  Definition out_of_reach (calls : list call) : Prop := exists sides, ~ holds (map (star_of calls) sides).

  Lemma holds_dropped calls kept dropped : Permutation calls (kept ++ dropped) -> forall sides stars,
    holds (map (star_of calls) sides ++ stars) -> holds (map (star_of kept) sides ++ stars).
  Proof.
    intros Split. induction sides as [|s sides IH]; intros stars Held; [easy|]. simpl in *.
    apply (holds_reordered _ _ _ _ _ (Permutation_sym (Permutation_middle _ _ _))), IH.
    apply (holds_reordered _ _ _ _ _ (Permutation_middle _ _ _)). revert Held.
    apply (holds_part _ _ _ _ _ _ (snd (star_of dropped s))). simpl. unfold at_side. rewrite <- map_app, <- filter_app.
    apply Permutation_map, filter_reordered. now rewrite Permutation_app_comm.
  Qed.

  Section Offer.
    Variables (w : Q) (calls : list call).
    Hypothesis Weight : (0 <= w <= 1)%Q.
    Hypothesis Fits : forall s, fits_bins m (w :: sizes s calls).
    Let next (c : nat) := Call true w c :: Call false w c :: calls.

    (** A wish is a color and a side. It asks for one copy of that vertex after the answer has been that color. *)
    Let granted (c : nat) (wishes : list (nat * bool)) : list star :=
      map (star_of (next c)) (map snd (filter (fun wish => fst wish =? c) wishes)).

    Lemma granted_app c xs ys : granted c (xs ++ ys) = granted c xs ++ granted c ys.
    Proof. unfold granted. now rewrite filter_app, !map_app. Qed.

    (** This is the pigeonhole principle: each join grants a wish, unless its color has none left. *)
    Lemma grant_one_color n : forall wishes stars, length wishes < n ->
      holds (map (star_of calls) (concat (repeat [true; false] n)) ++ stars) ->
      exists c, 1 <= c <= k /\ holds (granted c wishes ++ stars).
    Proof.
      induction n as [|n IH]; intros wishes stars Few Held; [lia|].
      apply (holds_join _ _ _ k Copes w (fun s => snd (star_of calls s))) in Held as (c & Range & Held);
        [|easy|intros s; simpl; rewrite map_map; apply Fits].
      destruct (filter (fun wish => fst wish =? c) wishes) as [|[d s] later] eqn:Left.
      { exists c. split; [easy|]. unfold granted. rewrite Left. exact (holds_fewer _ _ _ (_ :: _) _ (Held true)). }
      assert (In (d, s) (filter (fun wish => fst wish =? c) wishes)) as [Wish Color%Nat.eqb_eq]%filter_In
        by (rewrite Left; now left).
      simpl in Color. subst d. apply in_split in Wish as (before & after & ->).
      destruct (IH (before ++ after) (star_of (next c) s :: stars)) as (d & Range' & Done).
      - rewrite app_length in *. simpl in Few. lia.
      - apply (holds_reordered _ _ _ _ _ (Permutation_middle _ _ _)). destruct s; apply Held.
      - exists d. split; [easy|].
        apply (holds_reordered _ _ _ _ _ (Permutation_sym (Permutation_middle _ _ _))) in Done.
        change (before ++ (c, s) :: after) with (before ++ [(c, s)] ++ after). rewrite !granted_app in *.
        unfold granted at 2. simpl filter. destruct (Nat.eqb_spec c d) as [<-|].
        + revert Done. apply holds_reordered. rewrite <- !app_assoc. apply Permutation_middle.
        + exact (holds_fewer _ _ _ [_] _ Done).
    Qed.

    Lemma offer_out_of_reach : (forall c, out_of_reach (next c)) -> out_of_reach calls.
    Proof.
      intros Next. assert (Wishes : forall n, exists wishes, forall c, c < n -> ~ holds (granted c wishes)).
      { induction n as [|n [wishes Enough]]; [exists []; lia|]. destruct (Next n) as [sides Never].
        exists (map (pair n) sides ++ wishes). intros c Range. rewrite granted_app. intros Held.
        destruct (Nat.eq_dec c n) as [->|]; [|apply holds_fewer, Enough in Held; [easy|lia]].
        apply (holds_reordered _ _ _ _ _ (Permutation_app_comm _ _)), holds_fewer in Held. apply Never.
        replace (map _ sides) with (granted n (map (pair n) sides)); [easy|]. unfold granted. f_equal.
        clear. induction sides; simpl; rewrite ?Nat.eqb_refl; simpl; congruence. }
      destruct (Wishes (S k)) as [wishes Never]. exists (concat (repeat [true; false] (S (length wishes)))).
      intros Held. rewrite <- app_nil_r in Held. apply (grant_one_color _ wishes) in Held as (c & Range & Held); [|lia].
      rewrite app_nil_r in Held. apply (Never c); [lia|easy].
    Qed.
  End Offer.

  Lemma won_out_of_reach calls : wins m k calls -> out_of_reach calls.
  Proof.
    induction 1 as [s c calls Alike Heavy|calls Different Many|calls kept dropped Split _ [sides Never]|w].
    - exists [s]. intros Held. assert (All : at_side s calls = calls).
      { clear - Alike. induction Alike as [|x calls [Here _] _ IH]; simpl; [easy|]. now rewrite Here, eqb_reflx, IH. }
      unfold star_of in Held. simpl in Held. rewrite All in Held. apply (held_load _ _ _ k Copes _ _ c) in Held.
      + rewrite map_map in Held. exact (Qlt_not_le _ _ Heavy Held).
      + apply Forall_map. revert Alike. apply Forall_impl. tauto.
    - exists [true; false]. intros Held. apply (NoDup_incl_length (l' := seq 1 k)) in Different.
      { rewrite map_length, seq_length in Different. lia. }
      intros c (x & <- & Kept)%in_map_iff. apply in_seq. enough (1 <= hue x <= k) by lia.
      apply (held_color _ _ _ k Copes _ (side x) (snd (star_of calls (side x))) _ Held).
      + destruct (side x); simpl; auto.
      + simpl. rewrite map_map. apply (in_map hue), filter_In. now rewrite eqb_reflx.
    - exists sides. intros Held. rewrite <- app_nil_r in Held. apply (holds_dropped _ _ _ Split) in Held.
      now rewrite app_nil_r in Held.
    - now apply (offer_out_of_reach w).
  Qed.

  (** Any number of bare vertices is within reach, so a router that copes leaves no way to win the game. *)
  Theorem game_not_won : ~ wins m k [].
  Proof. intros [sides Never]%won_out_of_reach. apply Never, holds_bare. Qed.
End Copies.
