(** The adversary gets as many copies of a vertex as it needs.

    The rule sees the whole history, so it may answer the same move differently each time. But it has finitely many
    answers, so one of them must come without end. No finite play tells which one. So the lemmas here only say that
    it is absurd for there to be none, which is enough for a proof by contradiction. *)
From Wec Require Export FewNeighborsGame.

(** All the lists of n colors from 1 to k. *)
Fixpoint all_answers (k n : nat) : list (list nat) :=
  match n with
  | 0 => [[]]
  | S n => flat_map (fun c => map (cons c) (all_answers k n)) (seq 1 k)
  end.
Lemma all_answers_In k colors : incl colors (seq 1 k) -> In colors (all_answers k (length colors)).
Proof.
  induction colors as [|c colors IH]; [now left|]. intros [Range Rest]%incl_cons_inv.
  apply in_flat_map. exists c. auto using in_map.
Qed.

Lemma lawful_colors k w colors a : lawful k (added w colors a) -> incl colors (seq 1 k).
Proof. intros [_ Range]. rewrite added_colors in Range. now apply incl_app_inv in Range. Qed.
Lemma lawful_room k w colors a c : (0 <= w)%Q -> lawful k (added w colors a) -> In c colors ->
  (view_load a c + w <= 1)%Q.
Proof. intros Weight [Loads _] H%(added_once w _ a); [|easy]. specialize (Loads c). lra. Qed.

Lemma gather_first {A} (x : A) kinds l : incl l (x :: kinds) ->
  exists n others, incl others kinds /\ Permutation l (repeat x n ++ others).
Proof.
  induction l as [|y l IH]; [now exists 0, []|]. intros [[<-|Kind] (n & others & Among & Split)%IH]%incl_cons_inv.
  - exists (S n), others. simpl. auto.
  - exists n, (y :: others). auto using incl_cons, Permutation_cons_app.
Qed.

Section Copies.
  Variables (choose : rule) (d m t k : nat).
  Hypotheses (Thick : 1 <= d) (Copes : colors_heavy_forests choose m t k).
  Local Notation reaches := (reaches choose d m t).
  Local Notation offerable := (offerable d m t).
  Local Notation lawful := (lawful k).

  (** The rule cannot stop the adversary from holding any number of copies of these views, all at once. *)
  Definition plenty (stock : list view) : Prop := forall views, incl views stock -> ~ ~ reaches views.

  Lemma plenty_bare : plenty [[]].
  Proof.
    intros views Bare []. induction views as [|a views IH]; [apply reaches_nothing|].
    apply incl_cons_inv in Bare as [[<-|[]] Rest]. now apply reaches_new, IH.
  Qed.
  Lemma plenty_fewer stock stock' : incl stock' stock -> plenty stock -> plenty stock'.
  Proof. intros Part Plenty views Among. eapply Plenty, incl_tran; eauto. Qed.

  (** * Repeating a move *)

  Section Move.
    Variables (stock : list view) (a b : view) (next : list nat -> view) (possible : list nat -> Prop).
    Hypotheses (Plenty : plenty stock) (HasA : In a stock) (HasB : In b stock).
    Hypothesis Finite : forall answer, possible answer -> In answer (all_answers k d).
    Hypothesis Move : forall views, reaches (a :: b :: views) ->
      exists answer, possible answer /\ reaches (next answer :: views).

    Lemma move_often n : forall views, reaches (concat (repeat [a; b] n) ++ views) ->
      exists answers, length answers = n /\ Forall possible answers /\ reaches (map next answers ++ views).
    Proof.
      induction n as [|n IH]; intros views Held; [now exists []|].
      apply Move in Held as (answer & Possible & Held).
      destruct (IH (next answer :: views)) as (answers & <- & All & Held').
      - revert Held. apply reaches_reordered. symmetry. apply Permutation_middle.
      - exists (answer :: answers). repeat split; auto. revert Held'. apply reaches_reordered, Permutation_middle.
    Qed.

    (** If each answer runs out at some point, then there is one point at which they all have run out. *)
    Lemma one_limit answers : (forall answer, possible answer -> ~ plenty (next answer :: stock)) ->
      ~ ~ exists n base, incl base stock /\ forall answer more, In answer answers -> possible answer -> n <= more ->
                           ~ reaches (repeat (next answer) more ++ base).
    Proof.
      intros Scarce. induction answers as [|answer answers IH]; intros None; [apply None; now exists 0, []|].
      apply IH. intros (n & base & Among & Limit). assert (Impossible : ~ possible answer).
      { intros Possible. apply (Scarce _ Possible). intros views (n' & others & Among' & Split)%gather_first Never.
        apply None. exists (n + n'), (others ++ base). split; [now apply incl_app|].
        intros other more [<-|Listed] Possible' Many Held.
        - apply Never, (reaches_reordered _ _ _ _ _ _ Split).
          apply (reaches_fewer _ _ _ _ (repeat (next answer) (more - n'))), (reaches_fewer _ _ _ _ base).
          revert Held. apply reaches_reordered.
          rewrite Permutation_app_comm, !app_assoc, <- repeat_app, Nat.sub_add by lia. easy.
        - apply (Limit other more Listed Possible'); [lia|]. apply (reaches_fewer _ _ _ _ others).
          revert Held. apply reaches_reordered, Permutation_app_swap_app. }
      apply None. exists n, base. split; [easy|]. intros other more [<-|Listed]; [easy|auto].
    Qed.

    (** This is the pigeonhole principle. *)
    Lemma plenty_move : ~ ~ exists answer, possible answer /\ plenty (next answer :: stock).
    Proof.
      intros None. apply (one_limit (all_answers k d)); [eauto|]. intros (n & base & Among & Limit).
      apply (Plenty (concat (repeat [a; b] (S (length (all_answers k d) * n))) ++ base)).
      { apply incl_app; [|easy]. now intros x (two & ->%repeat_spec & [<-|[<-|[]]])%in_concat. }
      intros (answers & Count & All & Held)%move_often. rewrite Forall_forall in All.
      set (same := list_eq_dec Nat.eq_dec).
      destruct (pigeonhole same n (all_answers k d) answers) as [answer Often]; [intros x H; auto|lia|].
      assert (Possible : possible answer) by (apply All, (count_occ_In same); lia).
      apply (Limit answer (count_occ same answers answer)); auto with arith.
      destruct (gather_equal same answer answers) as (others & Split & _).
      apply (reaches_fewer _ _ _ _ (map next others)). revert Held. apply reaches_reordered.
      rewrite app_assoc, <- map_of_repeat, <- map_app. now apply Permutation_app_tail, Permutation_map.
    Qed.
  End Move.

  (** * Feeding *)

  (** A copy of [a] is joined to n copies of the partner, by d edges of weight w each. *)
  Lemma feed n w a partner stock : plenty stock -> In a stock -> In partner stock -> (1#3 < w <= 1)%Q ->
    offerable (repeat w (n * d) ++ map fst a) -> offerable (repeat w d ++ map fst partner) ->
    ~ ~ exists colors, length colors = n * d /\ lawful (added w colors a) /\
          (forall c, In c colors -> (view_load partner c + w <= 1)%Q) /\ plenty (added w colors a :: stock).
  Proof.
    intros Plenty HasA HasPartner Weight Fits Room. induction n as [|n IH]; intros None.
    { apply (Plenty [a]); [auto using incl_cons, incl_nil_l|]. intros Held. apply None. exists [].
      split; [easy|]. split; [now apply (reached_lawful choose d m t k) in Held|]. split; [easy|].
      revert Plenty. apply plenty_fewer. auto using incl_cons, incl_refl. }
    simpl in Fits. rewrite repeat_app, <- app_assoc in Fits. apply IH.
    { destruct Fits as [Bins Few]. split; [|rewrite app_length in Few; lia].
      revert Bins. generalize d at 1. intros extra. induction extra as [|extra Less]; [easy|].
      intros Bins%fits_without; [auto|lra]. }
    intros (old & Count & _ & Avoids & Plenty').
    apply (plenty_move _ (added w old a) partner (fun new => added w new (added w old a))
      (fun new => length new = d /\ lawful (added w new (added w old a)) /\ lawful (added w new partner))
      Plenty'); [now left|now right| | |].
    - intros new (<- & Lawful%lawful_colors & _). now apply all_answers_In.
    - intros views (new & Length & Kept & Other)%(reaches_join _ _ _ _ w); try easy.
      + exists new. eauto 7 using reached_lawful.
      + now rewrite added_weights, Count.
    - intros (new & (Length & Lawful & Other) & Plenty''). apply None. exists (new ++ old).
      replace (added w (new ++ old) a) with (added w new (added w old a))
        by (unfold added; now rewrite map_app, app_assoc).
      split; [rewrite app_length; simpl; lia|]. split; [easy|]. split.
      + intros c [H|H]%in_app_or; [|auto]. apply (lawful_room k w new); auto. lra.
      + revert Plenty''. apply plenty_fewer. intros x [<-|H]; simpl; auto.
  Qed.

  (** There are more weights between [low] and [high] than lists of colors. So feeding a new vertex gives the same
      colors for two different weights. *)
  Lemma feed_twins n low high partner stock : plenty stock -> In [] stock -> In partner stock ->
    (1#3 <= low)%Q -> (low < high <= 1)%Q ->
    (forall w, (low < w < high)%Q -> offerable (repeat w (n * d)) /\ offerable (repeat w d ++ map fst partner)) ->
    ~ ~ exists w w' colors, (low < w < w')%Q /\ (w' < high)%Q /\ length colors = n * d /\ lawful (added w colors []) /\
          (forall c, In c colors -> (view_load partner c + w <= 1)%Q) /\
          plenty (added w colors [] :: added w' colors [] :: stock).
  Proof.
    intros Plenty Bare HasPartner Low High Offerable None. set (all := all_answers k (n * d)).
    (* The weights that have been tried lie from [top] up, and no two of them got the same colors. *)
    enough (Go : forall tries tried more top, length all < length tried + tries -> NoDup tried -> incl tried all ->
              (low < top <= high)%Q -> plenty (more ++ stock) ->
              (forall colors, In colors tried -> exists w', (top <= w' < high)%Q /\ In (added w' colors []) more) ->
              False).
    { apply (Go (S (length all)) [] [] high); auto using NoDup_nil, incl_nil_l; [lra|easy]. }
    clear Plenty. induction tries as [|tries IH]; intros tried more top Many Once Among Top Plenty Tried.
    { apply (NoDup_incl_length Once) in Among. lia. }
    assert (exists w, low < w < top)%Q as [w Weight] by (exists ((1#2) * (low + top))%Q; lra).
    destruct (Offerable w) as [Fits Room]; [lra|]. rewrite <- app_nil_r in Fits.
    apply (feed n w [] partner _ Plenty); auto using in_or_app; [lra|].
    intros (colors & Count & Lawful & Avoids & Plenty').
    destruct (in_dec (list_eq_dec Nat.eq_dec) colors tried) as [(w' & Above & Twin)%Tried|New].
    - apply None. exists w, w', colors. do 2 (split; [lra|]). do 3 (split; [easy|]).
      revert Plenty'. apply plenty_fewer. intros x [<-|[<-|H]]; simpl; auto using in_or_app.
    - apply (IH (colors :: tried) (added w colors [] :: more) w); [simpl; lia|now constructor| |lra|easy|].
      + apply incl_cons; [|easy]. unfold all. rewrite <- Count. eapply all_answers_In, lawful_colors, Lawful.
      + intros other [<-|(w' & Above & Held)%Tried]; [exists w|exists w']; (split; [lra|simpl; auto]).
  Qed.
End Copies.
